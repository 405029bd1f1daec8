/* Opens the driver with no loader, and prints the name of its first device.
 * It declares the little that it needs of Vulkan, so that it builds with no headers installed. */
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>

typedef void (*Function)(void);
typedef Function (*Lookup)(void *instance, const char *name);

struct InstanceCreateInfo {
    int32_t type;
    const void *next;
    uint32_t flags;
    const void *application;
    uint32_t layer_count;
    const char *const *layers;
    uint32_t extension_count;
    const char *const *extensions;
};

struct DeviceProperties {
    uint32_t versions_and_ids[5];
    char name[256];
    uint64_t more_than_the_rest[256];
};

int main(int count, char **arguments) {
    void *library = count == 2 ? dlopen(arguments[1], RTLD_NOW | RTLD_LOCAL) : NULL;
    if (!library) return 1;
    Lookup lookup = (Lookup)dlsym(library, "vk_icdGetInstanceProcAddr");

    struct InstanceCreateInfo info = {.type = 1};
    void *instance, *device;
    if (((int (*)(const void *, const void *, void **))lookup(NULL, "vkCreateInstance"))(&info, NULL, &instance)) return 2;

    uint32_t devices = 1;
    if (((int (*)(void *, uint32_t *, void **))lookup(instance, "vkEnumeratePhysicalDevices"))(instance, &devices, &device) < 0) return 3;
    struct DeviceProperties properties;
    ((void (*)(void *, void *))lookup(instance, "vkGetPhysicalDeviceProperties"))(device, &properties);
    puts(properties.name);

    ((void (*)(void *, const void *))lookup(instance, "vkDestroyInstance"))(instance, NULL);
    return dlclose(library);
}

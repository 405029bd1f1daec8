<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up API in the registry's format, with one of each thing that is easy to get wrong. -->
<registry>
    <tags><tag name="KHR"/><tag name="EXT"/></tags>
    <types>
        <type name="void"/>
        <type name="char"/>
        <type name="uint32_t"/>
        <type name="size_t"/>
        <type api="vulkan,vulkanbase" category="define">// ours
#define <name>VK_HEADER_VERSION</name> 7</type>
        <type api="vulkansc" category="define">#define <name>VK_HEADER_VERSION</name> 2</type>
        <type category="basetype">typedef <type>uint32_t</type> <name>VkFlags</name>;</type>
        <type category="bitmask" requires="VkQueueFlagBits">typedef <type>VkFlags</type> <name>VkQueueFlags</name>;</type>
        <type category="handle" objtypeenum="VK_OBJECT_TYPE_DEVICE"><type>VK_DEFINE_HANDLE</type>(<name>VkDevice</name>)</type>
        <type category="enum" name="VkObjectType"/>
        <type category="enum" name="VkQueueFlagBits"/>
        <type category="enum" name="VkResult"/>
        <type category="enum" name="VkStructureType"/>
        <type category="funcpointer">typedef void* (VKAPI_PTR *<name>PFN_vkOld</name>)(
            const <type>char</type>* pText,
            <type>size_t</type> size);</type>
        <type category="funcpointer">
            <proto><type>void</type>* <name>PFN_vkNew</name></proto>
            <param>const <type>char</type>* <name>pText</name></param>
            <param><type>size_t</type> <name>size</name></param>
        </type>
        <type category="struct" name="VkKettle">
            <member values="VK_STRUCTURE_TYPE_KETTLE"><type>VkStructureType</type> <name>sType</name></member>
            <member optional="true">const <type>void</type>* <name>pNext</name></member>
            <member><type>size_t</type> <name>size</name><comment>in * bytes</comment></member>
            <member len="latexmath:[\textrm{size} \over 4]" altlen="size / 4">const <type>uint32_t</type>* <name>pWords</name></member>
            <member len="size,null-terminated" optional="true,false">const <type>char</type>* const* <name>ppNames</name></member>
            <member><type>uint32_t</type> <name>grid</name>[<enum>VK_ROWS</enum>][4]</member>
            <member><type>uint32_t</type> <name>lid</name>:24</member>
            <member api="vulkansc"><type>VkQueueFlags</type> <name>seal</name></member>
        </type>
        <type category="struct" name="VkKettleKHR" alias="VkKettle"/>
        <type category="struct" name="VkKettleEXT" alias="VkKettleKHR"/>
        <type category="struct" name="VkUnused"><member><type>uint32_t</type> <name>nothing</name></member></type>
    </types>
    <enums name="API Constants">
        <enum type="uint32_t" value="3" name="VK_ROWS"/>
        <enum type="uint32_t" value="(~1U)" name="VK_NEARLY_ALL"/>
    </enums>
    <enums name="VkObjectType" type="enum"><enum value="3" name="VK_OBJECT_TYPE_DEVICE"/></enums>
    <enums name="VkQueueFlagBits" type="bitmask"><enum bitpos="3" name="VK_QUEUE_SPARSE_BINDING_BIT"/></enums>
    <enums name="VkResult" type="enum"><enum value="0" name="VK_SUCCESS"/></enums>
    <enums name="VkStructureType" type="enum"><enum value="0" name="VK_STRUCTURE_TYPE_KETTLE"/></enums>
    <commands>
        <command api="vulkan" queues="sparse_binding" successcodes="VK_SUCCESS">
            <proto><type>VkResult</type> <name>vkBoil</name></proto>
            <param><type>VkDevice</type> <name>device</name></param>
            <param>const <type>VkKettleEXT</type>* <name>pKettle</name></param>
            <param len="pKettle->size"><type>uint32_t</type>* <name>pCups</name></param>
        </command>
        <command api="vulkansc">
            <proto><type>void</type> <name>vkBoil</name></proto>
            <param><type>VkKettle</type>* <name>pKettle</name></param>
        </command>
        <command name="vkBoilKHR" alias="vkBoil"/>
        <command><proto><type>void</type> <name>vkPour</name></proto></command>
    </commands>
    <feature api="vulkan,vulkansc" name="VK_BASE_VERSION_1_0">
        <require>
            <type name="VkObjectType"/><type name="VkQueueFlags"/><type name="PFN_vkOld"/><type name="PFN_vkNew"/>
            <command name="vkPour"/>
        </require>
    </feature>
    <feature api="vulkan,vulkansc" name="VK_COMPUTE_VERSION_1_1"><require><command name="vkBoil"/></require></feature>
    <feature api="vulkansc" name="VKSC_VERSION_1_0"><remove><command name="vkPour"/></remove></feature>
    <extensions>
        <extension name="VK_KHR_boil" number="3" type="device" supported="vulkan" promotedto="VK_VERSION_1_1">
            <require>
                <enum value="2" name="VK_KHR_BOIL_SPEC_VERSION"/>
                <enum offset="4" dir="-" extends="VkResult" name="VK_ERROR_DRY_KHR"/>
                <enum alias="VK_ERROR_DRY_KHR" extends="VkResult" name="VK_ERROR_DRY_EXT"/>
            </require>
            <require depends="VK_EXT_steam,VK_VERSION_1_1"><command name="vkBoilKHR"/></require>
        </extension>
        <extension name="VK_EXT_steam" number="4" supported="disabled">
            <require><enum offset="0" extends="VkResult" name="VK_STEAM_EXT"/></require>
        </extension>
    </extensions>
</registry>

//! Nothing takes the process down: not bad surroundings, bad shaders, or many threads at once.

mod child;
mod damage;
mod stress;
mod surroundings;
mod victim;
mod work;

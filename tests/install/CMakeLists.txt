cmake_minimum_required(VERSION 3.13)
project(example C)
find_package(basepoints 0.1 REQUIRED)

add_executable(shared example.c)
target_link_libraries(shared basepoints::basepoints)

add_executable(static example.c)
target_link_libraries(static basepoints::static)

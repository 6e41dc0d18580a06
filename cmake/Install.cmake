install(TARGETS knotwork knotwork_static LIBRARY DESTINATION lib ARCHIVE DESTINATION lib)
install(DIRECTORY include/ DESTINATION include/knotwork)

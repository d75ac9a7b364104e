# iconv over Windows' own tables. Debian has win-iconv, which is in the public domain, only within GLib's source.
cmake_minimum_required(VERSION 3.25)
project(Iconv LANGUAGES C)

add_library(iconv STATIC "${GLIB}/glib/win_iconv.c")
install(TARGETS iconv)
install(FILES iconv.h DESTINATION include)

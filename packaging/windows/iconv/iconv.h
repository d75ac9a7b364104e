// POSIX's declarations, which that copy of win-iconv comes without.
#pragma once

#include <stddef.h>

extern "C" {
typedef void* iconv_t;
iconv_t iconv_open(const char* to, const char* from);
size_t iconv(iconv_t converter, char** in, size_t* inLeft, char** out, size_t* outLeft);
int iconv_close(iconv_t converter);
}

// Each takes any bytes at all. It may refuse them, but must not crash, hang or throw anything else.
#pragma once

#include <string>

namespace roundhouse::test {

void fuzzTable(const std::string& bytes);
/// Bytes that are no archive are taken as a sheet's XML, which mutations of a compressed file would rarely reach.
void fuzzWorkbook(const std::string& bytes);
void fuzzProject(const std::string& bytes);
/// The description of a work order.
void fuzzText(const std::string& bytes);

}  // namespace roundhouse::test

#include "core/io/project_file.h"

#include <cmath>

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/model/validation.h"

namespace roundhouse {
namespace {

int formatVersionOf(const Value& file, const Place& place) {
  const Value& version = file["version"];
  if (version.number() > kFormatVersion) {
    throw BadInput(error("newer_version", place,
                         say("it was saved by a newer Roundhouse, in format version %1; this one reads version %2",
                             asExact(version.number()), kFormatVersion)));
  }
  if (version.number() < kOldestFormatVersion || version.number() != std::floor(version.number())) {
    throw BadInput(
        error("not_a_project", place, say("\"version\" must be %1, not %2", kFormatVersion, quoted(version))));
  }
  return static_cast<int>(version.number());
}

}  // namespace

Project parseProject(std::string bytes, const std::string& fileName, Problems* lesser) {
  const Place place = placeOfFile(fileName);
  const std::string text = decodeText(std::move(bytes), {}, place).text;
  if (text.find_first_not_of(" \t\r\n") == std::string::npos)
    throw BadInput(error("not_a_project", place, say("the file is empty")));
  Value value = parseJson(text, place);
  if (value["format"].text() != "roundhouse") {
    throw BadInput(
        error("not_a_project", place, say(R"(it is not a Roundhouse project: "format" must be "roundhouse")")));
  }
  const std::vector<RetiredKey> retired = migrate(value, formatVersionOf(value, place));
  value.set("format", {});
  value.set("version", {});
  Project project = decodeProject(value);
  Problems problems = validate(project);
  refuseAny(Severity::Error, problems);
  for (const RetiredKey& key : retired) std::ranges::replace(problems, unknownKey(key.place, key.keptAs), key.notice());
  if (lesser) *lesser = std::move(problems);
  return project;
}

Project readProject(const std::filesystem::path& path, Problems* lesser) {
  return parseProject(readFile(path, kLargestProjectFile), nameOf(path), lesser);
}

std::string projectText(const Project& project) {
  Value value = encodeProject(project);
  Record& record = value.editRecord();
  record.insert(record.begin(), {{"format", "roundhouse"}, {"version", kFormatVersion}});
  return writeJson(value);
}

}  // namespace roundhouse

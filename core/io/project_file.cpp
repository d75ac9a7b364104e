#include "core/io/project_file.h"

#include <cmath>

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/history_file.h"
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
  const auto [text, encoding, guessed] = decodeText(std::move(bytes), {}, place);
  if (text.find_first_not_of(" \t\r\n") == std::string::npos)
    throw BadInput(error("not_a_project", place, say("the file is empty")));
  HistoryDecoder history;
  Value value = parseJson(text, place, [&](std::string_view key, std::string_view list, const Value& row) {
    return key == kHistoryKey && history.take(list, row);
  });
  if (value["format"].text() != "roundhouse") {
    throw BadInput(
        error("not_a_project", place, say(R"(it is not a Roundhouse project: "format" must be "roundhouse")")));
  }
  const int version = formatVersionOf(value, place);
  History rows = std::move(history).finish(value[kHistoryKey]);
  for (const std::string_view key : {std::string_view("format"), std::string_view("version"), kHistoryKey})
    value.set(key, {});
  Project project = migrated(std::move(value), std::move(rows), version);
  Problems problems = validate(project);
  refuseAny(Severity::Error, problems);

  if (guessed)
    problems.push_back(
        warning("guessed_project_encoding", place,
                say("it is not UTF-8, and was read as %1; check its names before you save it", encoding)));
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
  std::string text = writeJson(value);
  if (project.history.empty()) return text;
  text.erase(text.rfind("\n}")).append(",\n  \"").append(kHistoryKey).append("\": ");
  appendHistory(text, project.history);
  text.append("\n}\n");
  return text;
}

std::string textToSave(const Project& project) {
  refuseAny(Severity::Error, validate(project));
  std::string text = projectText(project);
  if (text.size() > kLargestProjectFile)
    throw BadInput(error("limit", {.area = Area::Project},
                         say("it would take %1 MB, and could not be opened again; the limit is %2 MB",
                             text.size() / 1'000'000 + 1, kLargestProjectFile / 1'000'000)));
  return text;
}

}  // namespace roundhouse

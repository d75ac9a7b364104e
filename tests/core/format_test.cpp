// The files in tests/formats are what users have stored. They are never changed: a new key gets a new file.
#include <set>

#include <gmock/gmock.h>

#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/schema/text.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

const std::filesystem::path kFormats = ROUNDHOUSE_SOURCE "/tests/formats";

void expectKept(const Value& stored, const Value& saved, const std::string& path) {
  // The migration's own tests follow what it moves.
  const bool isLearned = !stored["learned"].isNull();
  for (const auto& [key, value] : stored.record()) {
    if (key != "replaces" && !(isLearned && isAmong(key, "learned guessed visits_made ages done")))
      expectKept(value, saved[key], (path + ".").append(key));
  }
  ASSERT_EQ(stored.list().size(), saved.list().size()) << path;
  for (std::size_t i = 0; i < stored.list().size(); ++i)
    expectKept(stored.list()[i], saved.list()[i], path + "." + std::to_string(i));
  if (!stored.isRecord() && !stored.isList()) {
    EXPECT_EQ(stored, saved) << path;
  }
}

void collectDeclared(const Schema& schema, std::set<const Field*>& fields) {
  for (const Field& field : schema.fields) {
    if (fields.insert(&field).second && field.schema) collectDeclared(*field.schema, fields);
  }
  for (const Schema* alternative : schema.alternatives) collectDeclared(*alternative, fields);
}

void strikeUsed(const Value& record, const Schema& schema, std::set<const Field*>& fields) {
  for (const Field* field : schema.fieldsOf(record)) {
    const Value& value = record[field->key];
    if (!value.isNull()) fields.erase(field);
    if (field->kind == Kind::Record) strikeUsed(value, *field->schema, fields);
    for (const auto& entry : field->kind == Kind::RecordByName ? value.record() : Record())
      strikeUsed(entry.second, *field->schema, fields);
    for (const Value& item : field->schema ? value.list() : List()) strikeUsed(item, *field->schema, fields);
  }
}

TEST(Format, EveryStoredFileOpensWholeAndBetweenThemTheyUseEveryKey) {
  std::set<const Field*> unused;
  collectDeclared(Project::schema(), unused);
  for (const auto& file : std::filesystem::directory_iterator(kFormats)) {
    Problems problems;
    const Project project = readProject(file.path(), &problems);
    EXPECT_EQ(english(problems), "");
    Value stored = parseJson(readFile(file.path(), kLargestProjectFile), {});
    stored.set("version", kFormatVersion);
    expectKept(stored, parseJson(projectText(project), {}), nameOf(file.path().filename()));
    strikeUsed(stored, Project::schema(), unused);
  }
  for (const Field* field : unused) ADD_FAILURE() << "no stored file has the key " << field->key;
}

TEST(Format, EveryStudyOfVersion1StillRunsWithItsEdits) {
  const Project project = readProject(kFormats / "version-1.roundhouse");
  for (const Study& study : project.studies) EXPECT_FALSE(runStudy(project, study.id).figures.empty()) << study.id;
  // A genuine lamp and a used pump, at a stop each.
  EXPECT_EQ(figureOf(runStudy(project, "stops"), "cost"), 100 + 40 + 2 * 15);
  const Result depot = runStudy(project, "depot");
  EXPECT_EQ(depot.evaluation->unit(0).visits.size(), 4);
  EXPECT_EQ(depot.evaluation->unit(1).visits.at(1).day, 37);
}

}  // namespace
}  // namespace roundhouse::test

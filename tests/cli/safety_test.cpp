// Nothing is lost, whatever is written where and by how many.
#include <future>

#include <gmock/gmock.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/cli/process.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

std::string smallDepot(const Scratch& scratch) {
  return scratch.write("p.roundhouse", projectText(depotOf({{"A", 0, 10, {{"a", 0}}}, {"B", 0, 10, {{"a", 0}}}})));
}

TEST(NothingLost, NoOutputGoesOverAnInputByAnyName) {
  const Scratch scratch;
  const std::string project = smallDepot(scratch);
  const std::string before = scratch.read("p.roundhouse");
  const std::string table = scratch.write("fleet.csv", "unit,odometer,daily_usage\nA,5,1\n");
  std::error_code noLinks;
  std::filesystem::create_symlink(project, scratch / "link.csv", noLinks);
  const std::string otherName = scratch / (noLinks ? "P.ROUNDHOUSE" : "link.csv");
  for (const std::vector<std::string>& arguments :
       std::vector<std::vector<std::string>>{{"run", project, "--csv", project},
                                             {"run", project, "--ics", otherName},
                                             {"run", project, "--fleet", table, "--xlsx", table},
                                             {"run", project, "--csv", scratch / "x", "--work-orders", scratch / "./x"},
                                             {"simulate", project, "--csv", project},
                                             {"import", "fleet", table, "--project", project, "--output", table},
                                             {"learn", project, "--fleet", table, "--output", table}}) {
    const Finished run = cli(arguments);
    EXPECT_EQ(run.status, 2) << arguments[2];
    EXPECT_THAT(run.err, HasSubstr("would be lost"));
  }
  EXPECT_EQ(scratch.read("p.roundhouse"), before);
}

TEST(NothingLost, FilesMayHaveAnyNames) {
  const Scratch scratch;
  const std::filesystem::path project = std::filesystem::path(scratch / "") / u8"Büsse 车.roundhouse";
  const std::filesystem::path book = std::filesystem::path(scratch / "") / u8"计划 ä.xlsx";
  std::filesystem::rename(smallDepot(scratch), project);
  EXPECT_EQ(cli({"run", nameOf(project), "--xlsx", nameOf(book)}).status, 0);
  EXPECT_TRUE(readFile(book, 1'000'000).starts_with("PK"));
  EXPECT_EQ(cli({"record", nameOf(project), "--unit", "A", "--failed", "a", "--replaced", "a", "--date", "2027-01-05",
                 "--output", nameOf(project)})
                .status,
            0);
  EXPECT_EQ(readProject(project).log.size(), 1);
}

TEST(NothingLost, WritersAtOnceAllGetTheirEntriesIn) {
  const Scratch scratch;
  const std::string project = smallDepot(scratch);
  std::vector<std::future<Finished>> writers;
  for (const char* day : {"04", "05", "06", "07", "08", "09"})
    writers.push_back(std::async(std::launch::async, [&, day] {
      return cli({"record", project, "--unit", "A", "--failed", "a", "--replaced", "a", "--date",
                  std::string("2027-01-") + day, "--output", project});
    }));
  for (auto& writer : writers) EXPECT_EQ(writer.get().status, 0);
  EXPECT_EQ(readProject(project).log.size(), writers.size());
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch / ""), {}), 1) << "no lock and no draft is left";
}

#ifndef _WIN32
TEST(NothingLost, AFileKeepsItsSymbolicLinksItsModeAndItsGroup) {
  namespace fs = std::filesystem;
  const Scratch scratch;
  const std::string project = smallDepot(scratch);
  fs::permissions(project, fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_read);
  // Only some users have a second group to give it.
  const gid_t group = chown(project.c_str(), getuid(), getgid() + 1) == 0 ? getgid() + 1 : getgid();
  fs::create_symlink("p.roundhouse", scratch / "soft");
  fs::create_symlink("later", scratch / "dangling");
  const auto recordInto = [&](const std::string& name) {
    EXPECT_EQ(cli({"record", project, "--no-plan", "--unit", "A", "--failed", "a", "--date", "2027-01-05", "--output",
                   scratch / name})
                  .status,
              0);
  };
  recordInto("soft");
  fs::create_hard_link(project, scratch / "hard");
  recordInto("hard");
  recordInto("dangling");
  EXPECT_TRUE(fs::is_symlink(scratch / "soft") && fs::is_symlink(scratch / "dangling"));
  // Written in place, both names would be cut short by a kill.
  EXPECT_EQ(readProject(project).log.size(), 1);
  EXPECT_EQ(readProject(scratch / "hard").log.size(), 2);
  EXPECT_EQ(readProject(scratch / "later").log.size(), 2);
  struct stat status{};
  ASSERT_EQ(stat(project.c_str(), &status), 0);
  EXPECT_EQ(std::pair(status.st_gid, status.st_mode & 0777U), std::pair(group, 0640U));
}
#endif

TEST(NothingLost, AProjectThatCouldNotBeOpenedIsNotWritten) {
  Project project;
  project.note.assign(kLargestProjectFile, 'x');
  EXPECT_THAT(refusal([&] { textToSave(project); }), HasSubstr("could not be opened again"));
}

TEST(NothingLost, AGuessedEncodingIsNamed) {
  const Scratch scratch;
  smallDepot(scratch);
  std::string text = scratch.read("p.roundhouse");
  const std::string project = scratch.write("p.roundhouse", text.insert(1, "\"note\": \"K\xF6ln\","));
  const std::string table = scratch.write("fleet.csv", "unit,odometer,daily_usage\nA,5,1\n");
  EXPECT_THAT(cli({"run", project}).err, HasSubstr("is not UTF-8, and was read as"));
  EXPECT_THAT(cli({"import", "fleet", table, "--project", project}).err, HasSubstr("is not UTF-8, and was read as"));
}

}  // namespace
}  // namespace roundhouse::test

#include <QtWidgets>
#include <csignal>

#include <sys/resource.h>

#include "core/io/project_file.h"
#include "tests/ui/window_fixture.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Saving : public Window {
 protected:
  void openAndEdit() {
    openProject(converter());
    type("target", "99");
  }
  double savedTarget(const std::string& name = "project.roundhouse") {
    return std::get<StopsStudy>(readProject(scratch / name).studies[0].method).target.value();
  }
};

TEST_F(Saving, ABadFileIsNamedAndTheOpenProjectStays) {
  openAndEdit();
  const Project before = project();
  answerFileDialog(scratch.write("bad.roundhouse", "{\n\"format\": \"roundhouse\",,}"));
  answerMessage("OK");
  press(Qt::Key_O, Qt::ControlModifier);
  EXPECT_THAT(lastMessage, AllOf(HasSubstr("bad.roundhouse"), HasSubstr("line 2")));
  EXPECT_TRUE(project() == before);
  EXPECT_EQ(undoStack().count(), 1);
}

TEST_F(Saving, ClosingAsksAndWhatIsHalfTypedIsSaved) {
  openAndEdit();
  answerMessage("Cancel");
  EXPECT_FALSE(window.close());
  find<QLineEdit>("target")->selectAll();
  QTest::keyClicks(find("target"), "98.5");
  answerMessage("Save");
  EXPECT_TRUE(window.close());
  EXPECT_EQ(savedTarget(), 0.985);
  EXPECT_EQ(ui::ProjectFiles::recent().front(), ui::qt(scratch / "project.roundhouse"));
}

TEST_F(Saving, SomeoneElsesChangeIsNoticedBeforeItIsOverwritten) {
  openAndEdit();
  scratch.write("project.roundhouse", projectText(converter()) + "\n");
  answerMessage("Save as a copy");
  answerFileDialog(scratch / "mine");
  press(Qt::Key_S, Qt::ControlModifier);
  EXPECT_THAT(lastMessage, HasSubstr("someone else"));
  EXPECT_EQ(savedTarget(), 0.995);
  EXPECT_EQ(savedTarget("mine.roundhouse"), 0.99);
}

TEST_F(Saving, AFailedSaveLeavesTheOldFileWhole) {
  openAndEdit();
  // A limit on the size of files stands in for a full disk.
  rlimit limit{};
  getrlimit(RLIMIT_FSIZE, &limit);
  const rlimit small{1000, limit.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  answerMessage("OK");
  press(Qt::Key_S, Qt::ControlModifier);
  setrlimit(RLIMIT_FSIZE, &limit);
  EXPECT_THAT(lastMessage, HasSubstr("cannot be written"));
  EXPECT_EQ(savedTarget(), 0.995);
  EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Saving, ADroppedFileOpens) {
  QMimeData data;
  data.setUrls({QUrl::fromLocalFile(ui::qt(examplePath("tracked-vehicle").string()))});
  QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(&window, &enter);
  QApplication::sendEvent(&window, &drop);
  waitFor([&] { return !project().components.empty(); });
  EXPECT_EQ(project().components.size(), 61);
}

TEST_F(Saving, TheLayoutIsRemembered) {
  window.resize(790, 590);
  window.close();
  EXPECT_EQ(ui::MainWindow().height(), window.height());
}

// The process that the next test kills. It edits an untitled project, and then waits.
TEST_F(Saving, DISABLED_Victim) {
  qputenv("XDG_DATA_HOME", qgetenv("ROUNDHOUSE_SHARED_DATA"));
  ui::Recovery recovery(window.workspace().document());
  click("systemPageButton");
  type("name", "Unsaved depot");
  QTest::qWait(100'000);
  FAIL() << "not killed";
}

TEST_F(Saving, UntitledWorkIsOfferedAfterTheProcessIsKilled) {
  qputenv("ROUNDHOUSE_SHARED_DATA", qgetenv("XDG_DATA_HOME"));
  QProcess victim;
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  environment.insert("TMPDIR", ui::qt(scratch / ""));
  victim.setProcessEnvironment(environment);
  victim.start(QCoreApplication::applicationFilePath(),
               {"--gtest_also_run_disabled_tests", "--gtest_filter=Saving.DISABLED_Victim"});
  const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
  waitFor([&] { return !QDir(folder).entryList({"*.roundhouse"}).isEmpty(); });
  window.files().offerRecovery();
  EXPECT_EQ(project().name, "") << "a live window's work is not on offer";
  victim.kill();
  victim.waitForFinished();
  answerMessage("Recover");
  window.files().offerRecovery();
  EXPECT_EQ(project().name, "Unsaved depot");
  EXPECT_TRUE(window.isWindowModified());
}

}  // namespace
}  // namespace roundhouse::test

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>
#include <QTimer>
#include <iostream>

#include "core/schema/date.h"
#include "ui/common/language.h"
#include "ui/report/batch_report.h"
#include "ui/report/report.h"
#include "ui/shell/main_window.h"

#ifdef Q_OS_WIN
#include <windows.h>
#endif

namespace {

using namespace roundhouse::ui;

int refuse(const QString& why) {
  std::cerr << why.toStdString() << '\n';
  return 2;
}

bool hasDisplay() {
#ifdef Q_OS_LINUX
  return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
         !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
  return true;
#endif
}

/// The platform is chosen before Qt reads the arguments, so they are glanced at here.
bool wantsWindow(std::span<char*> arguments) {
  return std::ranges::none_of(arguments, [](std::string_view word) {
    return word.starts_with("--pdf") || word.starts_with("--help") || word == "-h" || word == "--version" ||
           word == "-v";
  });
}

int writeReport(const QCommandLineParser& parser) {
  if (parser.positionalArguments().isEmpty()) return refuse("--pdf needs a project file.");
  BatchReport report{parser.positionalArguments().front(), parser.value("study"), parser.value("pdf"), usualPaper()};
  if (parser.isSet("paper")) {
    const QString paper = parser.value("paper").toLower();
    if (paper != "a4" && paper != "letter") return refuse("--paper must be a4 or letter.");
    report.paper = paper == "a4" ? QPageSize::A4 : QPageSize::Letter;
  }
  report.fleet = parser.value("fleet");
  for (const auto& [flag, end] : {std::pair("from", &report.scope.from), {"to", &report.scope.to}}) {
    const std::optional<int> day = roundhouse::fromIsoDate(parser.value(flag).toStdString());
    if (parser.isSet(flag) && !day) return refuse(QString("--%1 must be a date such as 2027-01-04.").arg(flag));
    *end = day.value_or(*end);
  }
  for (const QString& unit : parser.value("units").split(',', Qt::SkipEmptyParts))
    report.scope.units.push_back(unit.toStdString());
  report.document = parser.value("document");
  report.without = parser.value("without").split(',', Qt::SkipEmptyParts);
  report.period = parser.value("period");
  report.sweep = parser.isSet("sweep");
  report.uncertainty = parser.isSet("uncertainty");
  report.limits = parser.isSet("limits");
  report.simulate = parser.isSet("simulate");
  if (parser.isSet("time-limit")) report.timeLimit = parser.value("time-limit").toDouble();
  return report.timeLimit.value_or(1) > 0 ? report.write() : refuse("--time-limit must be a number above 0.");
}

}  // namespace

int main(int argc, char** argv) {
  if (!wantsWindow({argv, static_cast<std::size_t>(argc)})) {
#ifdef Q_OS_LINUX
    qputenv("QT_QPA_PLATFORM", "offscreen");
#elif defined(Q_OS_WIN)
    // A program with windows gets no console, so messages go to the one that it was started from.
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN && AttachConsole(ATTACH_PARENT_PROCESS)) {
      SetConsoleOutputCP(CP_UTF8);
      for (FILE* stream : {stdout, stderr}) std::freopen("CONOUT$", "w", stream);
    }
#endif
  } else if (!hasDisplay()) {
    return refuse("There is no display to open a window on. Use --pdf for a report, or roundhouse-cli.");
  }
  const QApplication application(argc, argv);
  QApplication::setOrganizationName("Roundhouse");
  QApplication::setApplicationName("roundhouse");
  QApplication::setApplicationVersion(ROUNDHOUSE_VERSION);
  QApplication::setDesktopFileName("roundhouse");
#ifdef Q_OS_WIN
  // Wine names a system font that Qt cannot find. Qt would take the first of all, on which Wine's printing may crash.
  QFont::insertSubstitution(QApplication::font().family(), "DejaVu Sans");
#endif

  QCommandLineParser parser;
  parser.setApplicationDescription("The Roundhouse workbench. With --pdf it writes a report and needs no display.");
  parser.addHelpOption();
  parser.addVersionOption();
  parser.addPositionalArgument("FILE", "The project to open.", "[FILE]");
  parser.addOptions(
      {{"study", "The study to show or report on; the first by default.", "ID"},
       {"pdf", "Run the study, write its report here, and exit.", "OUT"},
       {"fleet", "With --pdf: a fleet list to plan for, in place of the project's own.", "TABLE"},
       {"document", "With --pdf: workshop, changes, manager, audit, full, system or fits; the full report by default.",
        "KIND"},
       {"without", "With --pdf: leave these sections out.", "SECTION,..."},
       {"period", "With --pdf: this-week, next-week, four-weeks, this-month, next-month, quarter, year or all.",
        "NAME"},
       {"from", "With --pdf: a timetable's visits from this day.", "DATE"},
       {"to", "With --pdf: a timetable's visits up to this day.", "DATE"},
       {"units", "With --pdf: only these units of a timetable.", "ID,..."},
       {"sweep", "With --pdf: add the cost against the target."},
       {"uncertainty", "With --pdf: add the range of the total that the fitted laws leave."},
       {"limits", "With --pdf: add what another bay, mechanic or spare unit would save."},
       {"simulate", "With --pdf: add a simulation of the plan."},
       {"language", "en, de or zh_CN; by default the one chosen in the window, or the system's.", "CODE"},
       {"paper", "a4 or letter; by default what the locale uses.", "SIZE"},
       {"time-limit", "With --pdf: take the best plan after this long.", "SECONDS"}});
  if (!parser.parse(QApplication::arguments())) return refuse(parser.errorText());
  parser.process(application);
  if (parser.positionalArguments().size() > 1) return refuse("Give one project file.");
  const QString language =
      parser.isSet("language") ? parser.value("language") : QSettings().value("language").toString();
  if (applyLanguage(language) != language && parser.isSet("language"))
    return refuse("--language must be en, de or zh_CN.");
  if (parser.isSet("pdf")) return writeReport(parser);
  if (parser.isSet("fleet")) return refuse("--fleet needs --pdf. In the window, import the list on the Data page.");

  applyAppearance();
  MainWindow window;
  window.show();
  QTimer::singleShot(0, &window, [&] {
    if (!parser.positionalArguments().isEmpty() && window.files().open(parser.positionalArguments().front())) {
      const std::string study = parser.value("study").toStdString();
      if (findById(window.workspace().project().studies, study))
        Q_EMIT window.workspace().visitRequested({roundhouse::Area::Study, study});
    }
    window.files().offerRecovery();
  });
  return QApplication::exec();
}

#include <QtWidgets>

#include "core/io/project_file.h"
#include "tests/ui/window_fixture.h"
#include "ui/common/language.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

QString sourceFile(const QString& path) {
  QFile file(ROUNDHOUSE_SOURCE "/" + path);
  return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QStringList matchesIn(const QString& text, const QString& pattern) {
  QStringList found;
  for (const QRegularExpressionMatch& match :
       QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
    found << match.captured();
  return found;
}

TEST(Translations, KeepEveryArgumentAndEverySectionOfTheHelp) {
  for (const QString code : {"de", "zh_CN"}) {
    QXmlStreamReader xml(sourceFile("translations/roundhouse_" + code + ".ts"));
    int count = 0;
    for (QString source; !xml.atEnd();) {
      if (xml.readNext() != QXmlStreamReader::StartElement) continue;
      if (xml.name() == u"source") source = xml.readElementText();
      if (xml.name() != u"translation") continue;
      ++count;
      const auto marks = [](const QString& text) { return matchesIn(text, R"(%\d|\*\.\w+)"); };
      EXPECT_THAT(marks(xml.readElementText()), testing::UnorderedElementsAreArray(marks(source)))
          << source.toStdString();
    }
    EXPECT_GT(count, 1000);
    for (const QString page : {"guide.md", "tutorial.md"}) {
      const QString outline = R"(^#+ |^\d\. |\]\(.*?\))";
      EXPECT_EQ(matchesIn(sourceFile("translations/" + code + "/" + page), outline),
                matchesIn(sourceFile("docs/" + page), outline));
    }
  }
}

struct Speaker {
  QString code;
  std::string cost, target, proven, jobSheets, date;
  friend std::ostream& operator<<(std::ostream& out, const Speaker& speaker) {
    return out << speaker.code.toStdString();
  }
};

/// It comes before the window, whose texts are set when it is made.
class Speaking : public testing::WithParamInterface<Speaker> {
 protected:
  Speaking() { ui::applyLanguage(GetParam().code); }
  ~Speaking() override {
    ui::applyLanguage("en");
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
  }
};

class InLanguage : public Speaking, public Window {};

TEST_P(InLanguage, TheWindowAndTheReportFollowAndTheFileDoesNot) {
  openProject(converter());
  type("target", ui::qt(GetParam().target));
  press(Qt::Key_F5);
  settle();
  EXPECT_EQ(textOf("figure_cost"), GetParam().cost);
  EXPECT_THAT(textOf("verdict"), HasSubstr(GetParam().proven));
  press(Qt::Key_5, Qt::ControlModifier);
  onDialog([this](QWidget&) {
    click("document_full");
    find<QLineEdit>("scopeTo")->setText("2027-02-28");
    click("accept");
  });
  answerFileDialog(scratch / "report.pdf");
  useMenu("exportPdf");
  waitFor([&] { return QFile::exists(ui::qt(scratch / "report.pdf")); });
  std::string text = textOfPdf(scratch / "report.pdf");
  std::erase(text, ' ');
  EXPECT_THAT(text, AllOf(HasSubstr(GetParam().jobSheets), HasSubstr(GetParam().date), Not(HasSubstr("Spares")),
                          Not(HasSubstr("Page"))));
  press(Qt::Key_S, Qt::ControlModifier);
  EXPECT_THAT(scratch.read("project.roundhouse"),
              AllOf(HasSubstr(R"("target": 0.9951)"), HasSubstr(R"("start": "2027-01-04")")));
}

TEST_P(InLanguage, EveryPageFitsASmallScreen) {
  openProject(converter());
  for (const Qt::Key page : {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5, Qt::Key_6}) {
    press(page, Qt::ControlModifier);
    settle();
    const QScrollArea* pages = window.findChild<QScrollArea*>("pages");
    EXPECT_FALSE(pages->horizontalScrollBar()->isVisible() || pages->verticalScrollBar()->isVisible());
    // A full-HD screen at 200%.
    EXPECT_EQ(window.minimumSizeHint().expandedTo({950, 500}), QSize(950, 500));
  }
}

INSTANTIATE_TEST_SUITE_P(Languages, InLanguage,
                         testing::Values(Speaker{"de", "494.000 CNY", "99,51", "Bewiesen", "Arbeitskarte", "Jan.2027"},
                                         Speaker{"zh_CN", "494,000 CNY", "99.51", "已证明", "作业单", "2027年1月4日"}),
                         [](const auto& info) { return info.param.code.toStdString(); });

}  // namespace
}  // namespace roundhouse::test

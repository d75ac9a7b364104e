#include "tests/ui/window_fixture.h"

#include <QtWidgets>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/io/files.h"
#include "core/io/project_file.h"

namespace roundhouse::test {

Window::Window() {
  window.resize(1366, 740);
  window.show();
  static_cast<void>(QTest::qWaitForWindowActive(&window));
  // Each answer runs from a timer of its own, since it may open another dialog.
  QObject::connect(&dialogWatch_, &QTimer::timeout, &window,
                   [this] {
                     QWidget* dialog = QApplication::activeModalWidget();
                     if (!dialog || dialog == answered_ || dialog->property("answered").toBool()) return;
                     answered_ = dialog;
                     dialog->setProperty("answered", true);
                     if (answers_.empty()) {
                       EXPECT_TRUE(dismissOtherDialogs)
                           << "unexpected dialog: "
                           << (dialog->windowTitle() + " " + dialog->property("text").toString()).toStdString();
                       dialog->close();
                       return;
                     }
                     QTimer::singleShot(0, dialog, [dialog, answer = answers_.front()] {
                       try {
                         answer(*dialog);
                       } catch (const std::exception& fault) {
                         ADD_FAILURE() << fault.what();
                         dialog->close();
                       }
                     });
                     answers_.erase(answers_.begin());
                   });
  dialogWatch_.start(5);
}

QWidget* Window::top() {
  QCoreApplication::processEvents();
  QWidget* widget = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window;
  // Without a display, a closed popup can stay the active window.
  if (QApplication::activeWindow() != widget && !QApplication::activePopupWidget()) {
    widget->activateWindow();
    static_cast<void>(QTest::qWaitFor([&] { return QApplication::activeWindow() == widget; }, 500));
  }
  return widget;
}

void Window::click(const QString& name) {
  QWidget* widget = find(name);
  QTest::mouseClick(widget, Qt::LeftButton, {},
                    qobject_cast<QCheckBox*>(widget) || qobject_cast<QRadioButton*>(widget)
                        ? QPoint(6, widget->height() / 2)
                        : widget->rect().center());
}

void Window::type(const QString& name, const QString& text) {
  auto* line = find<QLineEdit>(name);
  QTest::mouseClick(line, Qt::LeftButton);
  line->setFocus();
  QTest::keyClick(line, Qt::Key_A, Qt::ControlModifier);
  QTest::keyClick(line, Qt::Key_Delete);
  QTest::keyClicks(line, text);
  QTest::keyClick(line, Qt::Key_Return);
}

void Window::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
  QWidget* widget = top();
  QTest::keyClick(widget->focusWidget() ? widget->focusWidget() : widget, key, modifiers);
}

void Window::choose(const QString& name, const QString& entry) {
  auto* box = find<QComboBox>(name);
  const int wanted = box->findText(entry, Qt::MatchStartsWith);
  if (wanted < 0) throw std::runtime_error("no entry " + entry.toStdString());
  QTest::keyClick(box, Qt::Key_F4);
  QTest::keyClick(box->view(), Qt::Key_Home);
  for (int step = 0; step < box->count() && box->view()->currentIndex().row() != wanted; ++step)
    QTest::keyClick(box->view(), Qt::Key_Down);
  QTest::keyClick(box->view(), Qt::Key_Return);
}

void Window::showTab(const QString& tabs, const QString& title) {
  QWidget* named = find(tabs);
  QTabBar* bar =
      qobject_cast<QTabBar*>(named) ? qobject_cast<QTabBar*>(named) : qobject_cast<QTabWidget*>(named)->tabBar();
  for (int tab = 0; tab < bar->count(); ++tab) {
    if (bar->tabText(tab).startsWith(title))
      return QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
  }
  throw std::runtime_error("no tab " + title.toStdString());
}

void Window::showView(const QString& title) {
  const bool isOfTimetable = QStringList{"Week", "Day", "Whole plan"}.contains(title);
  const auto* tabs = find<QTabBar>("views");
  for (int tab = 0; tab < tabs->count(); ++tab) {
    if (tabs->tabText(tab).startsWith(title)) return showTab("views", title);
  }
  showTab("views", isOfTimetable ? "Timetable" : "What if");
  showTab("subviews", title);
}

void Window::showDetail(const QString& title) {
  showView("Details");
  auto* list = find<QListWidget>("details");
  QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                    list->visualItemRect(list->findItems(title, Qt::MatchStartsWith).value(0)).center());
}

void Window::drop(const std::vector<std::string>& paths, const std::function<void()>& inDialog) {
  QMimeData data;
  QList<QUrl> urls;
  for (const std::string& path : paths) urls.append(QUrl::fromLocalFile(ui::qt(path)));
  data.setUrls(urls);
  bool answered = false;
  onDialog([&](QWidget&) {
    answered = true;
    inDialog();
  });
  QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(&window, &enter);
  QApplication::sendEvent(&window, &release);
  waitFor([&] { return answered && !QApplication::activeModalWidget(); });
  settle();
}

void Window::useMenu(const QString& actionName) {
  const std::function<QList<QAction*>(const QWidget*)> pathIn = [&](const QWidget* menu) -> QList<QAction*> {
    for (QAction* action : menu->actions()) {
      if (action->objectName() == actionName) return {action};
      if (QList<QAction*> rest = action->menu() ? pathIn(action->menu()) : QList<QAction*>(); !rest.isEmpty())
        return QList{action} + rest;
    }
    return {};
  };
  top();
  const QList<QAction*> path = pathIn(window.menuBar());
  if (path.isEmpty()) throw std::runtime_error("no menu entry " + actionName.toStdString());
  QTest::mouseClick(window.menuBar(), Qt::LeftButton, {}, window.menuBar()->actionGeometry(path[0]).center());
  for (qsizetype i = 1; i < path.size(); ++i) {
    path[i - 1]->menu()->setActiveAction(path[i]);
    QTest::keyClick(path[i - 1]->menu(), Qt::Key_Return);
  }
}

void Window::drag(QWidget* widget, QPoint from, QPoint to, bool release) {
  QTest::mousePress(widget, Qt::LeftButton, {}, from);
  for (const QPoint at : {(from + to) / 2, to}) {
    QMouseEvent move(QEvent::MouseMove, at, widget->mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(widget, &move);
  }
  if (release) QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
}

void Window::onDialog(std::function<void(QWidget&)> answer) {
  answers_.push_back(std::move(answer));
}

void Window::answerFileDialog(const std::string& path) {
  onDialog([path](QWidget& dialog) {
    auto* line = dialog.findChild<QLineEdit*>("fileNameEdit");
    if (!line) throw std::runtime_error("not a file dialog: " + dialog.property("text").toString().toStdString());
    line->setCompleter(nullptr);
    line->clear();
    QTest::keyClicks(line, ui::qt(path));
    QTest::keyClick(line, Qt::Key_Return);
  });
}

void Window::answerMessage(const QString& button) {
  onDialog([this, button](QWidget& dialog) {
    lastMessage = dialog.property("text").toString().toStdString();
    for (QPushButton* candidate : dialog.findChildren<QPushButton*>()) {
      if (!candidate->text().remove('&').startsWith(button)) continue;
      QTest::mouseClick(candidate, Qt::LeftButton);
      return;
    }
    throw std::runtime_error("no button " + button.toStdString() + " for " + lastMessage);
  });
}

void Window::openExample(const QString& name) {
  click("startPageButton");
  click(name);
}

void Window::openProject(const Project& project) {
  answerFileDialog(scratch.write("project.roundhouse", projectText(project)));
  press(Qt::Key_O, Qt::ControlModifier);
}

std::string Window::printDocument(const QString& document) {
  const std::string path = scratch / (document.toStdString() + ".pdf");
  std::filesystem::remove(path);
  onDialog([&](QWidget&) {
    click("document_" + document);
    click("accept");
  });
  answerFileDialog(path);
  press(Qt::Key_E, Qt::ControlModifier);
  waitFor([&] { return std::filesystem::exists(path); });
  settle();
  return textOfPdf(path);
}

void Window::settle() {
  waitFor([this] { return !window.workspace().plan().isRunning() && !window.workspace().baseline().isRunning(); });
}

void Window::waitFor(const std::function<bool()>& condition) {
  constexpr int kPatience = 400'000;  // Milliseconds; the thread sanitizer slows a run some twelve times.
  if (!QTest::qWaitFor(condition, kPatience)) throw std::runtime_error("waited in vain");
}

std::string Window::textOfPdf(const std::string& path) {
  // The thread sanitizer takes a QProcess for a fork of this one, and then allows no further thread.
  std::array<std::string, 4> words{"pdftotext", "-layout", path, path + ".txt"};
  std::array<char*, 5> arguments{};
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  pid_t reader = 0;
  int status = 0;
  if (posix_spawnp(&reader, arguments[0], nullptr, nullptr, arguments.data(), environ) != 0 ||
      waitpid(reader, &status, 0) != reader || status != 0)
    throw std::runtime_error("pdftotext could not read " + path);
  constexpr std::size_t kLongestText = 100'000'000;
  std::string text = readFile(words.back(), kLongestText);
  std::filesystem::remove(words.back());
  return text;
}

}  // namespace roundhouse::test

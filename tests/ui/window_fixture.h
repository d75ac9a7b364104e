#pragma once

#include <QTest>

#include <gmock/gmock.h>

#include "tests/support/samples.h"
#include "ui/shell/main_window.h"

// NOLINTNEXTLINE(readability-identifier-naming)
inline void PrintTo(const QString& text, std::ostream* out) {
  *out << text.toStdString();
}

namespace roundhouse::test {

/// A main window that is worked with mouse and key events, as a planner would work it.
class Window : public testing::Test {
 protected:
  Window();

  const Project& project() { return window.workspace().project(); }
  QUndoStack& undoStack() { return window.workspace().document().undoStack(); }

  /// The visible widget of this name in the topmost window. Throws if there is none.
  template <class Widget = QWidget>
  Widget* find(const QString& name) {
    for (Widget* widget : top()->findChildren<Widget*>(name)) {
      if (widget->isVisible()) return widget;
    }
    throw std::runtime_error("no visible widget " + name.toStdString());
  }
  std::string textOf(const QString& name) { return find(name)->property("text").toString().toStdString(); }

  void click(const QString& name);
  /// Replaces a field's text, and presses Return.
  void type(const QString& name, const QString& text);
  void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
  /// Opens a combo box and goes to an entry with the keys.
  void choose(const QString& name, const QString& entry);
  void showTab(const QString& tabs, const QString& title);
  /// One of a result's tabs.
  void showView(const QString& title);
  /// One of a result's tables or charts.
  void showDetail(const QString& title);
  /// Drops files on the window, answers the dialog, and waits for the plan.
  void drop(const std::vector<std::string>& paths, const std::function<void()>& inDialog);
  /// Goes through the menu bar to the entry whose action has this name.
  void useMenu(const QString& actionName);
  /// Without the release if `release` is false.
  static void drag(QWidget* widget, QPoint from, QPoint to, bool release = true);

  /// Queues what to do with the next modal dialog that opens.
  void onDialog(std::function<void(QWidget&)> answer);
  void answerFileDialog(const std::string& path);
  /// Clicks the button whose text has this in it, and notes the message in `lastMessage`.
  void answerMessage(const QString& button);

  void openExample(const QString& name);
  void openProject(const Project& project);
  /// Waits until no study is running.
  void settle();
  static void waitFor(const std::function<bool()>& condition);
  /// Exports one of a timetable's documents with Ctrl+E, and returns its text.
  std::string printDocument(const QString& document);
  static std::string textOfPdf(const std::string& path);

  Scratch scratch;
  ui::MainWindow window;
  std::string lastMessage;
  bool dismissOtherDialogs = false;  ///< Otherwise a dialog that has no answer fails the test.

 private:
  QWidget* top();

  QTimer dialogWatch_;
  std::vector<std::function<void(QWidget&)>> answers_;
  QPointer<QWidget> answered_;
};

}  // namespace roundhouse::test

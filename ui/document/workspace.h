#pragma once

#include "ui/document/document.h"
#include "ui/document/findings_runner.h"

namespace roundhouse::ui {

/// What the window shows of a timetable, which an export offers first.
struct InView {
  std::vector<std::string> units;  ///< Empty if it shows all.
  std::optional<int> monday;       ///< The week board's, as a day number.
};

/// What the pages of one window share: the document, the chosen study with its baseline, and the selection.
class Workspace : public QObject {
  Q_OBJECT

 public:
  explicit Workspace(QObject* parent = nullptr);

  Document& document() { return document_; }
  const Project& project() const { return document_.project(); }
  StudyRunner& plan() { return plan_; }
  StudyRunner& baseline() { return baseline_; }
  FindingsRunner& findings(Look look) { return findings_[static_cast<std::size_t>(look)]; }

  void chooseStudy(const std::string& id);
  /// Adds a study of this method and chooses it.
  void addStudy(std::string_view method);
  /// Adds a study that designs the system's diagram for this usage, or else for the one that it is judged at, and asks
  /// for its catalogue to be shown. Throws BadInput.
  void startDesign(std::optional<double> usage);
  void run();
  /// Stops the study, and whatever looks around it.
  void stop();
  /// One undo step on the chosen study.
  void editStudy(const QString& text, const std::function<void(Study&)>& change);

  void releasePins();

  const InView& inView() const { return inView_; }
  void setInView(InView shown) { inView_ = std::move(shown); }

  /// What the inspector shows.
  const Place& selection() const { return selection_; }
  void select(const Place& place);

  /// The document's problems, then those of the chosen study's run.
  Problems problems() const;

 Q_SIGNALS:
  void selectionChanged();
  void aboutToRun();
  /// Asks the window to show the selection's inspector.
  void inspectorRequested();
  /// Asks the window to show the page that this place is on.
  void visitRequested(const roundhouse::Place& place);

 private:
  void keepIdsValid();
  void adopt(const Study& study);

  Document document_;
  StudyRunner plan_;
  StudyRunner baseline_;
  std::array<FindingsRunner, kLooks.size()> findings_;
  InView inView_;
  std::shared_ptr<const Project> before_;
  std::string chosen_;
  Place selection_;
};

/// For showing: the problem with the name of its component or study in place of the id.
Problem byName(Problem problem, const Project& project);

}  // namespace roundhouse::ui

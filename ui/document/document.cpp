#include "ui/document/document.h"

#include <QAction>
#include <QCryptographicHash>
#include <QFileInfo>
#include <span>

#include "core/edit/first_day.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/inheritance.h"
#include "core/model/validation.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {
namespace {

QByteArray fingerprintOf(const std::string& bytes) {
  return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha1);
}

/// The catalogues hold the examples' names too.
Project inUsersLanguage(Project example) {
  const auto translate = [](std::string& text) { text = Words().text(Message{text}); };
  translate(example.name);
  translate(example.note);
  for (Part& part : example.parts) translate(part.name);
  for (Task& task : example.tasks) translate(task.name);
  for (VehicleType& type : example.types) translate(type.name);
  for (Component& component : example.components) {
    if (!inheritsKey(component, "name")) translate(component.name);
  }
  inheritFromParts(example);
  for (Study& study : example.studies) {
    translate(study.name);
    auto* overhaul = std::get_if<OverhaulStudy>(&study.method);
    for (Region& region : overhaul ? std::span(overhaul->regions) : std::span<Region>()) translate(region.name);
  }
  return example;
}

}  // namespace

/// Holds the state on the other side of the step.
class Document::Step : public QUndoCommand {
 public:
  Step(Document& document, const QString& text, State other, int gesture)
      : QUndoCommand(noMnemonic(text)), document_(document), other_(std::move(other)), gesture_(gesture) {}

  void undo() override { redo(); }
  void redo() override {
    std::swap(document_.state_, other_);
    Q_EMIT document_.changed();
  }
  int id() const override { return gesture_ != 0 ? gesture_ : -1; }
  bool mergeWith(const QUndoCommand* /*later*/) override {
    setObsolete(*other_.project == document_.project());
    return true;
  }

 private:
  Document& document_;
  State other_;
  int gesture_;
};

Document::Document(QObject* parent) : QObject(parent), state_{std::make_shared<Project>(), {}} {
  undo_.setUndoLimit(500);
  connect(&undo_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document() {
  undo_.disconnect(this);
}

QList<QAction*> Document::undoActions(QObject* owner) {
  QAction* undo = undo_.createUndoAction(owner);
  QAction* redo = undo_.createRedoAction(owner);
  undo->setShortcuts(QKeySequence::Undo);
  redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
  return {undo, redo};
}

QString Document::title() const {
  if (!path_.isEmpty()) return QFileInfo(path_).completeBaseName();
  return project().name.empty() ? tx("Untitled") : qt(project().name);
}

Problems Document::edit(const QString& text, const Edit& change, int gesture) {
  auto next = std::make_shared<Project>(project());
  try {
    change(*next);
    followTheCalendar(*next);
  } catch (const BadInput& bad) {
    return bad.problems();
  }
  inheritFromParts(*next);
  if (*next == project()) return {};
  Problems problems = validate(*next);
  if (Problems errors = atLeast(Severity::Error, problems); !errors.empty()) return errors;
  undo_.push(new Step(*this, text, {std::move(next), std::move(problems)}, gesture));
  return {};
}

int Document::newGesture() {
  static int last = 0;
  return ++last;
}

void Document::reset(Project project, const QString& path) {
  Problems problems = validate(project);
  start({std::make_shared<Project>(std::move(project)), std::move(problems)}, path);
}

void Document::start(State state, const QString& path) {
  state_ = std::move(state);
  path_ = path;
  fingerprint_.clear();
  inputs_.clear();
  undo_.clear();
  Q_EMIT replaced();
  Q_EMIT changed();
  Q_EMIT fileStateChanged();
}

void Document::open(const QString& path) {
  const std::string bytes = loadBytes(path, kLargestProjectFile);
  Problems problems;
  Project read = parseProject(bytes, path.toStdString(), &problems);
  followTheCalendar(read);
  if (path.startsWith(":/")) {
    dateToWeekOf(read, today());
    reset(inUsersLanguage(std::move(read)));
  } else {
    start({std::make_shared<Project>(std::move(read)), std::move(problems)}, QFileInfo(path).absoluteFilePath());
  }
  fingerprint_ = fingerprintOf(bytes);
}

void Document::recover(Project project, const QString& path, const QByteArray& fingerprint) {
  reset(std::move(project), path);
  fingerprint_ = fingerprint;
  undo_.resetClean();
}

void Document::save(const QString& path) {
  refuseToOverwrite(pathOf(path), inputs_);
  const std::string bytes = textToSave(project());
  writeFile(pathOf(path), bytes);
  path_ = QFileInfo(path).absoluteFilePath();
  fingerprint_ = fingerprintOf(bytes);
  undo_.setClean();
  Q_EMIT fileStateChanged();
}

void Document::addInput(const QString& path) {
  inputs_.push_back(pathOf(path));
}

void Document::checkExport(const QString& path) const {
  refuseToOverwrite(pathOf(path), inputs_);
  refuseToOverwrite(pathOf(path), {pathOf(path_)});
}

bool Document::changedOnDisk() const {
  if (!QFileInfo::exists(path_)) return false;
  try {
    return fingerprintOf(loadBytes(path_, kLargestProjectFile)) != fingerprint_;
  } catch (const BadInput&) {
    return true;
  }
}

}  // namespace roundhouse::ui

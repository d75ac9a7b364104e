#include "ui/data/learn_dialog.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QToolButton>

#include "core/io/project_file.h"
#include "core/model/validation.h"
#include "core/report/history_report.h"
#include "core/schema/date.h"
#include "ui/common/date_field.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/data/naming_table.h"

namespace roundhouse::ui {

namespace {

/// A project that is still as it began takes its unit of usage from the files.
std::shared_ptr<const Project> openToAnyUnit(const std::shared_ptr<const Project>& project) {
  Project blank = Document::blankProject();
  blank.name = project->name;
  if (*project != blank) return project;
  blank.usageUnit.clear();
  return std::make_shared<const Project>(std::move(blank));
}

}  // namespace

QString tableFilter() {
  return tx("Tables (*.csv *.tsv *.txt *.xlsx *.xlsm)");
}

LearnDialog::LearnDialog(Workspace& workspace, std::vector<File> files, std::vector<Correction> corrections,
                         QWidget* parent)
    : QDialog(parent),
      project_(openToAnyUnit(workspace.document().snapshot())),

      files_(std::move(files)),
      corrections_(std::move(corrections)),
      fileRows_(new QVBoxLayout),
      day_(new DateField("learnDay", tx("Up to"))),
      tabs_(new QTabWidget),
      namings_(new NamingTable),
      namingPane_(new QWidget),
      changes_(new TableView),
      unnamed_(new TableView),
      lives_(new TableView),
      notes_(new QListWidget),
      status_(new Note),
      buttons_(dialogButtons(*this, tx("&Take it in"))) {
  setWindowTitle(corrections_.empty() ? tx("Take in work orders and readings") : tx("Correct an order"));
  resize(QSize(1080, 680).boundedTo(parent->window()->size() - QSize(20, 20)));
  for (const auto& [widget, name] : std::initializer_list<std::pair<QWidget*, const char*>>{
           {tabs_, "learnTabs"},
           {changes_, "learnChanges"},
           {unnamed_, "learnUnnamed"},
           {lives_, "learnLives"},
           {notes_, "learnNotes"},
           {status_, "learnStatus"},
           {buttons_->button(QDialogButtonBox::Ok), "confirmLearn"}})
    widget->setObjectName(name);
  notes_->setAccessibleName(tx("Notes"));
  notes_->setWordWrap(true);
  notes_->setIconSize({16, 16});
  day_->setToolTip(plainTip(tx("The day up to which the history is complete. It becomes the timetable's first day.")));
  day_->setFixedWidth(8 * fontMetrics().height());
  auto* naming = new QVBoxLayout(namingPane_);
  naming->setContentsMargins(0, 6, 0, 0);
  naming->addWidget(new Note(tx("Check what each is taken for. Choose rows and press P for a part, T for a task, I to "
                                "ignore, L for later, or M to merge them into the first."),
                             &Theme::faint));
  naming->addWidget(namings_);
  tabs_->setDocumentMode(true);
  tabs_->setTabVisible(tabs_->addTab(namingPane_, {}), false);
  tabs_->addTab(changes_, tx("What changes"));
  tabs_->setTabVisible(tabs_->addTab(unnamed_, {}), false);
  tabs_->addTab(lives_, tx("Lives"));
  tabs_->addTab(notes_, tx("Notes"));
  auto* bar = new QHBoxLayout;
  bar->addWidget(buttonFor(makeAction(
                               this, "addFiles", tx("Add files…"),
                               [this] {
                                 const QStringList paths =
                                     askToOpenSeveral(this, "import", tx("Import a table"), tableFilter());
                                 for (const QString& path : paths) files_.push_back({{path, {}}});
                                 if (!paths.isEmpty()) read();
                               },
                               {}, "add"),
                           tx("A fleet list, more work orders or meter readings")));
  bar->addStretch();
  bar->addWidget(new QLabel(day_->accessibleName()));
  bar->addWidget(day_);
  auto* bottom = new QHBoxLayout;
  bottom->addWidget(status_, 1);
  bottom->addWidget(buttons_);
  auto* layout = new QVBoxLayout(this);
  layout->addLayout(fileRows_);
  layout->addLayout(bar);
  layout->addWidget(tabs_, 1);
  layout->addLayout(bottom);
  connect(namings_, &NamingTable::changed, this, &LearnDialog::learn);
  connect(day_, &QLineEdit::textChanged, this, [this] {
    if (!day_->day() || (learned_ && !worker_.isBusy() && day_->day() == learned_->asOf)) return;
    asOf_ = day_->day();
    read();
  });
  read();
}

void LearnDialog::showBusy() {
  buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
  learned_.reset();
  status_->setText(tx("Reading…"));
  status_->setColour(&Theme::faint);
}

void LearnDialog::refuse(const QString& why) {
  for (TableView* view : {changes_, lives_}) view->show({}, {});
  status_->setText(why);
  status_->setColour(&Theme::bad);
}

void LearnDialog::read() {
  showBusy();
  read_.reset();
  showFiles();
  const auto work = [project = project_, files = files_, asOf = asOf_](const Worker::Link& link) {
    std::vector<HistoryTable> tables;
    tables.reserve(files.size());
    for (const File& file : files)
      tables.push_back({file.source.name().toStdString(), std::make_shared<const std::string>(file.source.bytes()),
                        file.kind, file.options});
    const auto read = std::make_shared<const TablesRead>(readHistoryTables(*project, tables, asOf, link.stop));
    return std::pair(read, read->failed() ? std::vector<Proposal>() : proposalsFor(read->arrived.project));
  };
  const auto done = [this](const std::pair<std::shared_ptr<const TablesRead>, std::vector<Proposal>>& found) {
    const std::vector<Proposal>& proposals = found.second;
    read_ = found.first;
    showFiles();
    namings_->offer(proposals, read_->arrived.project);
    const bool anyNew = std::ranges::any_of(
        proposals, [](const Proposal& proposal) { return proposal.suggestion.verdict != Verdict::Later; });
    tabs_->setTabText(0, tx("Name the work (%1)", proposals.size()));
    tabs_->setTabVisible(0, !proposals.empty());
    tabs_->setCurrentWidget(read_->failed()                                                            ? notes_
                            : anyNew || (files_.empty() && corrections_.empty() && !proposals.empty()) ? namingPane_
                                                                                                       : changes_);
    showNotes({});
    read_->failed()
        ? refuse(
              tx("A file cannot be read as it is: use “Settle…” beside it, or take it out. Nothing has been changed."))
        : learn();
  };
  worker_.start(work, done, [this](const Problems& problems) { refuse(Words()(problems)); });
}

void LearnDialog::learn() {
  if (!read_ || read_->failed()) return;
  showBusy();
  const LearnOptions options{.asOf = asOf_, .namings = namings_->namings(), .corrections = corrections_};
  const auto work = [project = project_, read = read_, options](const Worker::Link& link) {
    const auto learned =
        std::make_shared<const Learned>(roundhouse::learn(*project, read->arrived, options, Words(), link.stop));
    refuseAny(Severity::Error, validate(learned->project));
    return learned;
  };
  const auto done = [this](std::shared_ptr<const Learned> learned) {
    learned_ = std::move(learned);
    showLearned();
  };
  worker_.start(work, done, [this](const Problems& problems) { refuse(Words()(problems)); });
}

void LearnDialog::showFiles() {
  if (fileList_) retire(fileList_);
  fileList_ = new QWidget;
  auto* grid = new QGridLayout(fileList_);
  grid->setContentsMargins({});
  grid->setHorizontalSpacing(14);
  grid->setVerticalSpacing(2);
  grid->setColumnStretch(2, 1);
  for (std::size_t i = 0; i < files_.size(); ++i) {
    const int row = static_cast<int>(i);
    const TablesRead::One* table = read_ ? &read_->tables[i] : nullptr;
    const bool failed = table && table->failed;
    auto* name =
        new Note(fontMetrics().elidedText(files_[i].source.name(), Qt::ElideMiddle, 16 * fontMetrics().height()));
    auto* kind = new Note(table ? Words()(table->kind->label) : QString(), &Theme::faint);
    auto* outcome = new LineNote("fileOutcome" + QString::number(row));
    if (table) outcome->setText(capitalised(Words()(failed ? table->problems.front().message : table->summary)));
    outcome->setColour(failed ? &Theme::bad : &Theme::ink);
    for (Note* note : {name, kind}) note->setWordWrap(false);
    QAction* settle = makeAction(fileList_, "settleFile" + QString::number(row),
                                 failed ? tx("Settle…") : tx("Columns…"), [this, i] { settleFile(i); });
    settle->setEnabled(table != nullptr);
    QAction* remove = makeAction(
        fileList_, "removeFile" + QString::number(row), tx("Take out"),
        [this, row] {
          files_.erase(files_.begin() + row);
          read();
        },
        {}, "remove");
    int column = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{
             name->scaled(1, true), kind, outcome, buttonFor(settle, tx("See how it is read, and say otherwise")),
             buttonFor(remove)})
      grid->addWidget(widget, row, column++);
  }
  fileRows_->addWidget(fileList_);
}

void LearnDialog::settleFile(std::size_t index) {
  const TablesRead::One table = read_->tables[index];
  ImportDialog dialog(project_, {}, files_[index].source, table.kind, this, table.options);
  if (dialog.exec() != QDialog::Accepted) return;
  if (!isLearnedFrom(dialog.kind()))
    return complain(this, tx("This kind of table is not taken in here."),
                    tx("Take the file out, and import it by itself afterwards."));
  files_[index] = {files_[index].source, &dialog.kind(), dialog.options()};
  read();
}

void LearnDialog::showNotes(const Problems& more) {
  Problems all;
  for (const TablesRead::One& table : read_->tables) append(all, table.problems);
  append(all, read_->warnings);
  append(all, more);
  // What bears on the plan comes before what was merely passed over.
  std::ranges::stable_sort(all, {}, [](const Problem& problem) {
    return std::pair(problem.severity == Severity::Warning,
                     isAmong(problem.code, "unused_column skipped_row contradicted more"));
  });
  listProblems(*notes_, all, {project_->usageUnit, project_->currency}, true);
  tabs_->setTabText(tabs_->indexOf(notes_), tx("Notes (%1)", all.size()));
}

void LearnDialog::showLearned() {
  const Project& project = learned_->project;
  const Words words(project.usageUnit, project.currency);
  changes_->show(learned_->changes, words);
  unnamed_->show(learned_->unnamed, words);
  tabs_->setTabText(tabs_->indexOf(unnamed_), tx("Other work (%1)", learned_->unnamed.rows.size()));
  tabs_->setTabVisible(tabs_->indexOf(unnamed_), !learned_->unnamed.rows.empty());
  lives_->show(livesTable(project, learned_->parts), words);
  tabs_->setTabVisible(tabs_->indexOf(lives_), !learned_->parts.empty() && project.history.orderCount() > 0);
  Problems notes = learned_->warnings;
  if (learned_->asOf > today())
    notes.insert(notes.begin(), warning("ahead", {},
                                        say("The history runs up to %1, which is after today; check its dates",
                                            asDate(learned_->asOf))));
  append(notes, firstOfEach(learned_->leftOut));
  const Problems known = validate(*project_);
  for (const Problem& problem : validate(project)) {
    if (problem.code == "starting_value" && std::ranges::count(known, problem) == 0)
      notes.push_back(byName(problem, project));
  }
  showNotes(notes);
  if (!asOf_) day_->setDay(learned_->asOf);
  status_->setText(words(learned_->summary));
  status_->setColour(&Theme::ink);
  buttons_->button(QDialogButtonBox::Ok)->setEnabled(true);
}

void LearnDialog::accept() {
  if (learned_ && !worker_.isBusy()) QDialog::accept();
}

}  // namespace roundhouse::ui

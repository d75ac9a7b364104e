#include "ui/data/import_dialog.h"

#include <QCheckBox>
#include <QCryptographicHash>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QStyle>
#include <QTabWidget>

#include "core/io/project_file.h"
#include "core/io/raw_table.h"
#include "core/schema/date.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/data/reading_form.h"

namespace roundhouse::ui {
namespace {

Table rawTable(const Records& records) {
  Table table{.title = say("In the file")};
  for (const std::string& header : records.headers) table.columns.push_back({header, verbatim(header)});
  for (const std::vector<std::string>& cells : records.sample) table.rows.emplace_back(cells.begin(), cells.end());
  return table;
}

Table parsedTable(const Records& records, const std::vector<Meaning>& meanings) {
  Table table{.title = say("As it is read"), .columns = {{"row", say("Row"), Unit::Exact}}};
  for (std::size_t r = 0; r < std::min(records.size(), records.sample.size()); ++r)
    table.rows.push_back({static_cast<double>(records.rows[r])});
  for (const Meaning& meaning : meanings) {
    const Values& values = records[meaning.key];
    if (!values.present()) continue;
    const bool usage = !values.dates && meaning.isUsage();
    table.columns.push_back({meaning.key, meaning.label, usage ? Unit::Usage : Unit::None});
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
      Cell& cell = table.rows[r].emplace_back();
      if (!values.has(r)) continue;
      cell =
          meaning.type == Meaning::Type::Text ? Cell(values.text(r))
          : values.dates
              ? Cell(isoDate(static_cast<int>(std::floor(values.numbers[r]))))
              : Cell(
                    Words().editable(QString::number(values.numbers[r], 'g', 10).toDouble(), Unit::None).toStdString());
    }
  }
  return table;
}

}  // namespace

QString TableSource::name() const {
  return path.isEmpty() ? tx("the clipboard") : QFileInfo(path).fileName();
}

std::string TableSource::bytes() const {
  return path.isEmpty() ? text.toStdString() : loadBytes(path, kLargestTableFile);
}

void listProblems(QListWidget& list, const Problems& problems, const Words& words, bool withFiles) {
  list.clear();
  for (Problem problem : problems) {
    const bool isFile = problem.place.area == Area::File;
    if (isFile && !withFiles) problem.place.id.clear();
    const auto picture =
        problem.severity == Severity::Warning ? QStyle::SP_MessageBoxWarning : QStyle::SP_MessageBoxCritical;
    const QString text = words(problem.describe());
    list.addItem(
        new QListWidgetItem(list.style()->standardIcon(picture), isFile && withFiles ? text : capitalised(text)));
  }
}

ImportDialog::ImportDialog(std::shared_ptr<const Project> project, std::string study, TableSource source,
                           const TableKind* kind, QWidget* parent, const std::optional<ReadOptions>& options)
    : QDialog(parent),
      project_(std::move(project)),
      study_(std::move(study)),
      source_(std::move(source)),
      kind_(kind),
      recalled_(options.has_value()),
      form_(new ReadingForm),
      raw_(new TableView),
      preview_(new TableView),
      problems_(new QListWidget),
      status_(new Note),
      skip_(new QCheckBox),
      progress_(new QProgressBar),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
  setWindowTitle(tx("Import %1", source_.name()));
  resize(QSize(1080, 680).boundedTo(parent->window()->size() - QSize(20, 20)));
  buttons_->button(QDialogButtonBox::Ok)->setText(tx("&Import"));
  buttons_->button(QDialogButtonBox::Ok)->setObjectName("confirmImport");
  form_->setOptions(options.value_or(ReadOptions()));
  skip_->setObjectName("skipBadRows");
  skip_->setChecked(form_->options().skipBadRows);
  status_->setObjectName("importStatus");
  preview_->setObjectName("preview");
  problems_->setObjectName("importProblems");
  problems_->setAccessibleName(tx("Problems"));
  problems_->setWordWrap(true);
  problems_->setIconSize({16, 16});
  problems_->setMaximumHeight(130);
  progress_->setTextVisible(false);
  progress_->setMaximumHeight(6);
  auto* side = new QScrollArea;
  side->setWidget(form_);
  side->setWidgetResizable(true);
  side->setFrameShape(QFrame::NoFrame);
  side->setFocusPolicy(Qt::NoFocus);
  side->setFixedWidth(25 * fontMetrics().height());
  auto* right = new QVBoxLayout;
  right->addWidget(new Note(tx("In the file (the first rows)"), &Theme::faint));
  right->addWidget(raw_, 2);
  right->addWidget(new Note(tx("As it is read"), &Theme::faint));
  right->addWidget(preview_, 3);
  right->addWidget(problems_);
  auto* bottom = new QHBoxLayout;
  bottom->addWidget(status_, 1);
  bottom->addWidget(skip_);
  bottom->addWidget(buttons_);
  skip_->hide();
  auto* layout = new QGridLayout(this);
  layout->addWidget(side, 0, 0);
  layout->addLayout(right, 0, 1);
  layout->addWidget(progress_, 1, 0, 1, 2);
  layout->addLayout(bottom, 2, 0, 1, 2);
  connect(buttons_, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
  connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(skip_, &QCheckBox::toggled, form_, &ReadingForm::setSkipsBadRows);
  connect(form_, &ReadingForm::changed, this, &ImportDialog::read);
  connect(form_, &ReadingForm::kindChosen, this, [this](const TableKind* chosen) {
    kind_ = chosen;
    recalled_ = false;
    read();
  });
  read();
}

void ImportDialog::read() {
  buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
  status_->setText(tx("Reading…"));
  status_->setColour(&Theme::faint);
  progress_->setRange(0, 0);
  ReadOptions options = form_->options();
  options.study = study_;
  const auto work = [this, project = project_, source = source_, kind = kind_, options,
                     name = source_.name().toStdString()](const Worker::Link& link) {
    std::string bytes = source.bytes();
    const auto report = [&, shown = 0](double share) mutable {
      if (const int percent = static_cast<int>(100 * share); std::exchange(shown, percent) != percent) {
        link.post([this, percent] {
          progress_->setRange(0, 100);
          progress_->setValue(percent);
        });
      }
    };
    const TableKind& chosen = kind ? *kind : guessKind(bytes, *project);
    const auto read =
        std::make_shared<const Import>(chosen.read(std::move(bytes), name, *project, options, {link.stop, report}));
    // What could not be saved is not taken in.
    if (read->project && !read->records.failed()) textToSave(*read->project);
    return std::pair(&chosen, read);
  };
  const auto done = [this](const std::pair<const TableKind*, std::shared_ptr<const Import>>& read) {
    std::tie(kind_, import_) = read;
    const QVariantMap remembered =
        std::exchange(recalled_, true) ? QVariantMap() : QSettings().value(mappingKey()).toMap();
    remembered.isEmpty() ? showImport() : form_->recall(remembered);
  };
  worker_.start(work, done, [this](const Problems& problems) {
    progress_->setRange(0, 1);
    status_->setText(Words()(problems));
    status_->setColour(&Theme::bad);
  });
}

QString ImportDialog::mappingKey() const {
  QCryptographicHash hash(QCryptographicHash::Sha1);
  for (const std::string& header : import_->records.headers) hash.addData(QByteArrayView(header + "\n"));
  for (const Meaning& meaning : kind_->meanings(*project_)) hash.addData(QByteArrayView(meaning.key));
  return "mappings/" + qt(kind_->key) + "-" + hash.result().toHex().left(16);
}

void ImportDialog::showImport() {
  const Records& records = import_->records;
  const std::vector<Meaning> meanings = kind_->meanings(*project_);
  const Words words(project_->usageUnit, project_->currency);
  form_->showReading(*kind_, meanings, records, project_->usageUnit);
  raw_->show(rawTable(records), words);
  preview_->show(parsedTable(records, meanings), words);
  listProblems(*problems_, records.problems, words, false);
  problems_->setVisible(problems_->count() > 0);
  const std::size_t badRows = records.badRows.size() + records.found.skippedRows.size();
  skip_->setText(tx("&Leave out the rows with faults (%1)", badRows));
  skip_->setVisible(badRows > 0);
  progress_->setRange(0, 1);
  progress_->reset();
  const bool asks = std::ranges::any_of(atLeast(Severity::Error, records.problems),
                                        [](const Problem& problem) { return problem.code.starts_with("choose_"); });
  status_->setText(asks ? tx("It cannot be imported yet: answer what is marked on the left.")
                   : records.failed()
                       ? tx("It cannot be imported as it is: see the list above. Nothing has been changed.")
                       : words(import_->summary));
  status_->setColour(records.failed() ? &Theme::bad : &Theme::ink);
  buttons_->button(QDialogButtonBox::Ok)->setEnabled(!records.failed());
}

const ReadOptions& ImportDialog::options() const {
  return form_->options();
}

void ImportDialog::accept() {
  if (!import_ || worker_.isBusy() || import_->records.failed()) return;
  QSettings().setValue(mappingKey(), form_->remembered());
  QDialog::accept();
}

}  // namespace roundhouse::ui

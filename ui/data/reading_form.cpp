#include "ui/data/reading_form.h"

#include <QLineEdit>
#include <QRegularExpression>
#include <QToolButton>
#include <QVBoxLayout>

#include "core/io/date_text.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"
#include "ui/common/words.h"

namespace roundhouse::ui {
namespace {

std::vector<std::string> wordsIn(const QString& text) {
  std::vector<std::string> words;
  for (const QString& word : text.split(QRegularExpression("[,，、]"), Qt::SkipEmptyParts))
    words.push_back(word.trimmed().toStdString());
  return words;
}

/// The first entry leaves it to the reader, and says what that found.
void offerWithGuess(Dropdown& box, Dropdown::Options options, const std::string& found, const std::string& chosen) {
  const auto guess = std::ranges::find(options, found, &Dropdown::Options::value_type::first);
  const QString name = guess == options.end() ? qt(found) : guess->second;
  options.emplace(options.begin(), "", !chosen.empty() || found.empty() ? tx("Automatic") : tx("%1 (detected)", name));
  box.offer(options, chosen);
}

/// Each row is a widget, since Qt 6.4's QFormLayout lays rows over each other once some have been hidden.
void addFormRow(QVBoxLayout& form, QWidget* field) {
  auto* row = new QHBoxLayout(new QWidget);
  auto* label = new Note(field->accessibleName());
  label->setFixedWidth(8 * label->fontMetrics().height());
  row->setContentsMargins({});
  row->addWidget(label);
  row->addWidget(field, 1);
  form.addWidget(row->parentWidget());
}

std::string keyOf(std::optional<char> mark) {
  return mark ? std::string(1, *mark) : std::string();
}
std::optional<char> markOf(const std::string& key) {
  return key.empty() ? std::nullopt : std::optional(key[0]);
}
std::string orderKey(std::optional<bool> dayFirst) {
  return dayFirst ? (*dayFirst ? "dmy" : "mdy") : "";
}

}  // namespace

ReadingForm::ReadingForm(QWidget* parent) : QWidget(parent), guesses_(new QVBoxLayout), columns_(new QVBoxLayout) {
  kind_ = new Dropdown("kind", tx("Kind of table"));
  addFormRow(*guesses_, kind_);
  connect(kind_, &QComboBox::activated, this, [this] {
    options_.columns.clear();
    Q_EMIT kindChosen(&tableKind(kind_->currentKey()));
  });
  sheet_ = addChoice(*guesses_, "sheet", tx("Sheet"), [this](const std::string& key) { options_.sheet = key; });
  encoding_ =
      addChoice(*guesses_, "encoding", tx("Encoding"), [this](const std::string& key) { options_.encoding = key; });
  separator_ = addChoice(*guesses_, "separator", tx("Separator"),
                         [this](const std::string& key) { options_.separator = markOf(key); });
  header_ = addChoice(*guesses_, "headerRow", tx("Headers"), [this](const std::string& key) {
    options_.headerRow = key.empty() ? std::nullopt : std::optional(std::stoi(key));
  });
  decimal_ = addChoice(*guesses_, "decimal", tx("Numbers"),
                       [this](const std::string& key) { options_.decimalMark = markOf(key); });
  dates_ = addChoice(*guesses_, "dateOrder", tx("Dates"), [this](const std::string& key) {
    options_.dayFirst = key.empty() ? std::nullopt : std::optional(key == "dmy");
  });
  unit_ =
      addChoice(*guesses_, "fileUnit", tx("Usage is in"), [this](const std::string& key) { options_.fileUnit = key; });
  asOf_ = addLine("asOf", tx("Day of the readings"), [this](const QString& text) {
    const std::optional<double> day = readDate(text.toStdString()).dayFirst;
    options_.asOf = day ? std::optional(static_cast<int>(*day)) : std::nullopt;
  });
  failures_ = addLine("failureWords", tx("Words for a failure"),
                      [this](const QString& text) { options_.failureWords = wordsIn(text); });
  survivors_ = addLine("survivorWords", tx("Words for no failure"),
                       [this](const QString& text) { options_.survivorWords = wordsIn(text); });
  done_ = addLine("doneWords", tx("Statuses for done"),
                  [this](const QString& text) { options_.doneWords = wordsIn(text); });
  notDone_ = addLine("notDoneWords", tx("Statuses for not done"),
                     [this](const QString& text) { options_.notDoneWords = wordsIn(text); });
  ignored_ = addLine("ignoreWords", tx("Words for other work"),
                     [this](const QString& text) { options_.ignoreWords = wordsIn(text); });
  orders_ = addChoice(*guesses_, "allOrders", tx("The orders are"), [this](const std::string& key) {
    options_.allFailures = key.empty() ? std::nullopt : std::optional(key == "failures");
  });
  for (QLineEdit* line : {failures_, survivors_, done_, notDone_, ignored_}) line->setPlaceholderText(tx("word, word"));
  more_ = buttonFor(makeAction(this, "allColumns", tx("Show the columns that were not found"), [this] {
    allColumns_ = true;
    Q_EMIT changed();
  }));
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 8, 0);
  layout->addLayout(guesses_);
  layout->addWidget((new Note(tx("Columns")))->scaled(1, true));
  layout->addLayout(columns_);
  layout->addWidget(more_);
  layout->addStretch();
}

Dropdown* ReadingForm::addChoice(QVBoxLayout& form, const QString& name, const QString& label,
                                 const std::function<void(const std::string&)>& take) {
  auto* box = new Dropdown(name, label);
  addFormRow(form, box);
  connect(box, &QComboBox::activated, this, [this, box, take] {
    take(box->currentKey());
    Q_EMIT changed();
  });
  return box;
}

QLineEdit* ReadingForm::addLine(const QString& name, const QString& label,
                                const std::function<void(const QString&)>& take) {
  auto* line = new QLineEdit;
  line->setObjectName(name);
  line->setAccessibleName(label);
  addFormRow(*guesses_, line);
  mark(line, false, false);
  connect(line, &QLineEdit::textEdited, this, [this, take](const QString& text) {
    take(text);
    Q_EMIT changed();
  });
  return line;
}

void ReadingForm::mark(QWidget* field, bool shown, bool asked) {
  auto* label = dynamic_cast<Note*>(field->parentWidget()->layout()->itemAt(0)->widget());
  field->parentWidget()->setVisible(shown || asked);
  label->setText((asked ? "▶ " : "") + field->accessibleName());
  label->setColour(asked ? &Theme::bad : &Theme::ink);
}

void ReadingForm::showReading(const TableKind& kind, const std::vector<Meaning>& meanings, const Records& records,
                              const std::string& usageUnit) {
  const ReadOptions& found = records.found;
  const auto asks = [&](std::string_view code) {
    return std::ranges::count(atLeast(Severity::Error, records.problems), code, &Problem::code) > 0;
  };
  Dropdown::Options kinds;
  for (const TableKind& other : tableKinds()) kinds.emplace_back(other.key, Words()(other.label));
  kind_->offer(kinds, std::string(kind.key));
  kind_->setToolTip(plainTip(Words()(kind.help)));
  Dropdown::Options sheets;
  for (const std::string& name : records.sheets) sheets.emplace_back(name, qt(name));
  offerWithGuess(*sheet_, sheets, found.sheet, options_.sheet);
  offerWithGuess(*encoding_,
                 {{"UTF-8", "UTF-8"},
                  {"UTF-16LE", "UTF-16 LE"},
                  {"UTF-16BE", "UTF-16 BE"},
                  {"WINDOWS-1252", tx("Western European")},
                  {"WINDOWS-1250", tx("Central European")},
                  {"WINDOWS-1251", tx("Cyrillic")},
                  {"WINDOWS-1254", tx("Turkish")},
                  {"GB18030", tx("Chinese (GB18030)")},
                  {"BIG5", tx("Chinese (Big5)")},
                  {"CP932", tx("Japanese")},
                  {"UHC", tx("Korean")},
                  {"MACINTOSH", "Mac Roman"},
                  {"IBM850", "DOS 850"}},
                 found.encoding, options_.encoding);
  offerWithGuess(*separator_,
                 {{",", tx("Comma")}, {";", tx("Semicolon")}, {"\t", tx("Tab")}, {"|", tx("Bar")}, {" ", tx("Spaces")}},
                 keyOf(found.separator), keyOf(options_.separator));
  Dropdown::Options rows{{"0", tx("None")}};
  for (int row = 1; row <= std::max(30, found.headerRow.value_or(0)); ++row)
    rows.emplace_back(std::to_string(row), tx("Row %1", row));
  offerWithGuess(*header_, rows, found.headerRow ? std::to_string(*found.headerRow) : "",
                 options_.headerRow ? std::to_string(*options_.headerRow) : "");
  offerWithGuess(*decimal_, {{".", "1,250.5"}, {",", "1.250,5"}}, keyOf(found.decimalMark),
                 keyOf(options_.decimalMark));
  offerWithGuess(*dates_, {{"dmy", tx("Day first")}, {"mdy", tx("Month first")}}, orderKey(found.dayFirst),
                 orderKey(options_.dayFirst));
  Dropdown::Options units{
      {"km", "km"}, {"miles", tx("miles")}, {"1000 km", "1000 km"}, {"h", tx("hours")}, {"day", tx("days")}};
  if (!usageUnit.empty() && std::ranges::count(units, usageUnit, &Dropdown::Options::value_type::first) == 0)
    units.emplace_back(usageUnit, qt(usageUnit));
  offerWithGuess(*unit_, units, found.fileUnit, options_.fileUnit);
  unit_->setItemText(0, tx("What the headers say, or %1", usageUnit));
  asOf_->setPlaceholderText(found.asOf ? qt(isoDate(*found.asOf)) : QString());

  mark(sheet_, !records.sheets.empty(), asks("choose_sheet"));
  mark(encoding_, records.sheets.empty(), asks("encoding"));
  mark(separator_, records.sheets.empty(), false);
  mark(decimal_, true, asks("choose_decimal_mark"));
  mark(dates_, std::ranges::any_of(records.values, [](const auto& entry) { return entry.second.dates; }),
       asks("choose_date_order"));
  mark(unit_, true, asks("choose_unit"));
  const bool isLog = kind.key == "history";
  const bool isOrders = kind.key == "work_orders";
  mark(asOf_, found.asOf || isLog || asOf_->hasFocus(), false);
  for (QLineEdit* line : {failures_, survivors_})
    mark(line,
         isOrders ? records["kind"].present()
                  : records["status"].present() && !records["daily_usage"].present() && !isLearnedFrom(kind),
         asks("choose_words"));
  for (QLineEdit* line : {done_, notDone_})
    mark(line, !options_.doneWords.empty() || !options_.notDoneWords.empty(), asks("choose_status"));
  mark(ignored_, isLog, false);
  orders_->offer({{"", tx("Of both kinds")}, {"planned", tx("All planned work")}, {"failures", tx("All failures")}},
                 !options_.allFailures   ? ""
                 : *options_.allFailures ? "failures"
                                         : "planned");
  mark(orders_, isOrders, false);
  showColumns(meanings, records);
}

void ReadingForm::showColumns(const std::vector<Meaning>& meanings, const Records& records) {
  const bool asks = std::ranges::count(records.problems, "choose_column", &Problem::code) > 0;
  // The many columns that a table may have but this one lacks stay out of sight until they are asked for.
  const auto rare = [&](const Meaning& meaning) {
    return !allColumns_ && &meaning - meanings.data() >= 6 && !records[meaning.key].present() &&
           !meaning.key.starts_with("age:") && !options_.columns.contains(meaning.key);
  };
  std::vector<const Meaning*> shown;
  for (const Meaning& meaning : meanings) {
    if (!rare(meaning) && shown.size() < 400) shown.push_back(&meaning);
  }
  more_->setVisible(std::ranges::any_of(meanings, rare));
  if (!std::ranges::equal(shown, pickers_, {}, &Meaning::key, &decltype(pickers_)::value_type::first)) {
    for (const auto& picker : pickers_) delete picker.second->parentWidget();
    pickers_.clear();
    for (const Meaning* meaning : shown) {
      const auto take = [this, key = meaning->key](const std::string& column) { options_.columns[key] = column; };
      pickers_.emplace_back(meaning->key,
                            addChoice(*columns_, "column_" + qt(meaning->key), Words()(meaning->label), take));
    }
  }
  Dropdown::Options options{{"", tx("Not in the table")}};
  std::vector<std::string> keys;
  for (std::size_t c = 0; c < records.headers.size(); ++c) {
    const std::string& header = records.headers[c];
    options.emplace_back(
        keys.emplace_back(std::ranges::count(records.headers, header) > 1 ? std::to_string(c + 1) : header),
        qt(header).simplified());
  }
  for (std::size_t i = 0; i < shown.size(); ++i) {
    const Values& values = records[shown[i]->key];
    pickers_[i].second->offer(options, values.present() ? keys[values.column] : "");
    mark(pickers_[i].second, true,
         asks && !values.present() && (shown[i]->required ? records.lacks(*shown[i]) : i < 3));
  }
}

void ReadingForm::setOptions(const ReadOptions& options) {
  options_ = options;
  for (const auto& [line, words] : {std::pair(failures_, &options.failureWords),
                                    {survivors_, &options.survivorWords},
                                    {done_, &options.doneWords},
                                    {notDone_, &options.notDoneWords}}) {
    QStringList list;
    for (const std::string& word : *words) list.append(qt(word));
    line->setText(list.join(", "));
  }
}

void ReadingForm::setSkipsBadRows(bool skips) {
  options_.skipBadRows = skips;
  Q_EMIT changed();
}

QVariantMap ReadingForm::remembered() const {
  QVariantMap choices;
  for (const auto& [meaning, column] : options_.columns) choices["column:" + qt(meaning)] = qt(column);
  for (const QLineEdit* line : {failures_, survivors_, ignored_}) {
    if (!line->text().isEmpty()) choices[line->objectName()] = line->text();
  }
  return choices;
}

void ReadingForm::recall(const QVariantMap& choices) {
  for (const auto& [key, value] : choices.asKeyValueRange()) {
    if (key.startsWith("column:")) options_.columns[key.mid(7).toStdString()] = value.toString().toStdString();
  }
  failures_->setText(choices["failureWords"].toString());
  survivors_->setText(choices["survivorWords"].toString());
  ignored_->setText(choices["ignoreWords"].toString());
  options_.ignoreWords = wordsIn(ignored_->text());
  options_.failureWords = wordsIn(failures_->text());
  options_.survivorWords = wordsIn(survivors_->text());
  Q_EMIT changed();
}

}  // namespace roundhouse::ui

#include "ui/forms/record_form.h"

#include <QToolButton>
#include <QVBoxLayout>

#include "core/life/life.h"
#include "core/life/starters.h"
#include "core/model/made_up.h"
#include "core/report/findings/scenario_inputs.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {
namespace {

constexpr int kLabelWidth = 104;

Note* labelFor(const Message& label, const Message& help, QWidget* buddy) {
  auto* note = new Note(noMnemonic(Words()(label)));
  const QSize size = note->fontMetrics().boundingRect(0, 0, kLabelWidth, 0, Qt::TextWordWrap, note->text()).size();
  // A word that is longer than the column widens it.
  note->setFixedSize(size.expandedTo({kLabelWidth, 22}));
  note->setToolTip(plainTip(Words()(help)));
  note->setBuddy(buddy);
  return note;
}

QWidget* lineOf(QWidget* label, QWidget* editor, QWidget* below) {
  auto* line = new QWidget;
  auto* column = new QVBoxLayout(line);
  column->setContentsMargins({});
  column->setSpacing(4);
  auto* across = new QHBoxLayout;
  across->setSpacing(6);
  if (label) across->addWidget(label, 0, Qt::AlignTop);
  across->addWidget(editor, 1, label ? Qt::AlignTop : Qt::Alignment());
  column->addLayout(across);
  if (below) column->addWidget(below);
  return line;
}

}  // namespace

RecordForm::RecordForm(const Schema& schema, FormContext context, bool withSliders)
    : schema_(schema),
      context_(std::move(context)),
      withSliders_(withSliders),

      form_(new QVBoxLayout),
      more_(new QToolButton) {
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addLayout(form_);
  layout->addWidget(more_);
  form_->setSpacing(4);
  more_->setObjectName("more");
  more_->setCheckable(true);
  more_->setAutoRaise(true);
  more_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  connect(more_, &QToolButton::toggled, this, &RecordForm::showRows);
  for (const Field& field : schema.fields) addRow(field, true);
  if (!schema.tagLabel.empty()) addTagRow();
}

void RecordForm::addRow(const Field& field, bool own) {
  if (field.isUnseen) return;
  Editor* editor = makeEditor(field, context_, withSliders_);
  auto* refusal = new Note({}, &Theme::bad);
  refusal->setObjectName("refusal");
  editor->commit = [this, &field](Change change) {
    Value record = value_;
    record.set(field.key, std::move(change.value));
    change.path = std::string(field.key) + (change.path.empty() ? "" : "." + change.path);
    confirmTyped(record, change.path);
    change.value = std::move(record);
    return commit(change);
  };
  editor->complain = [refusal](const QString& text) { refusal->tell(text); };
  QWidget* line = lineOf(editor->isWide() ? nullptr : labelFor(field.label, field.help, editor), editor, refusal);
  refusal->hide();
  form_->addWidget(line);
  rows_.push_back({&field, editor, line, own});
}

void RecordForm::addTagRow() {
  tag_ = new Dropdown;
  tag_->setObjectName(qt(schema_.tag));
  tag_->setAccessibleName(Words()(schema_.tagLabel));
  form_->addWidget(lineOf(labelFor(schema_.tagLabel, {}, tag_), tag_, nullptr));
  // Only life laws are chosen in a form. The new law starts with the old one's mean life.
  connect(tag_, &QComboBox::activated, this, [this] {
    if (tag_->currentKey() == value_[schema_.tag].text()) return;
    const double mean = Life(decode<LifeLaw>(value_)).mean();
    LifeLaw law = lawWithMean(tag_->currentKey(), mean > 0 && mean < 1e30 ? mean : typicalLife(context_.project()));
    // The law so far becomes the first of several modes.
    if (auto* several = std::get_if<Modes>(&law); several && value_[schema_.tag].text() != Fixed::schema().key)
      several->modes.front().law = decode<LifeLaw>(value_);
    Value record = encode(law);
    for (const Field& own : schema_.fields) record.set(own.key, value_[own.key]);
    offer({std::move(record), tag_->accessibleName()});
  });
}

void RecordForm::followTag() {
  const Schema* chosen = schema_.alternative(value_[schema_.tag].text());
  if (tag_) {
    std::vector<std::pair<std::string, QString>> options;
    options.reserve(schema_.alternatives.size());
    for (const Schema* alternative : schema_.alternatives)
      options.emplace_back(alternative->key, Words()(alternative->label));
    tag_->offer(options, value_[schema_.tag].text());
    tag_->setToolTip(chosen ? plainTip(Words()(chosen->help)) : QString());
  }
  if (std::exchange(alternative_, chosen) == chosen) return;
  for (; !rows_.empty() && !rows_.back().own; rows_.pop_back()) retire(rows_.back().line);
  if (!chosen) return;
  for (const Field& field : chosen->fields) addRow(field, false);
}

void RecordForm::showRows() {
  bool anyAdvanced = false;
  for (const Row& row : rows_) {
    const Field& field = *row.field;
    const Value& value = value_[field.key];
    const bool plain =
        value.isNull() || field.isRequired || value == (row.own ? schema_ : *alternative_).defaults[field.key];
    // A scenario serves every study, so what it holds stays in view even where it has no effect.
    const Study* study = schema_.area == Area::Scenario && value.isNull() ? context_.study() : nullptr;
    const bool applies = field.appliesTo(value_) && (!study || bearsOn(field.key, *study, context_.project()));
    // What has a name is known by that.
    const bool isSpare = field.isAdvanced || (field.key == "id" && !value_["name"].isNull());
    anyAdvanced = anyAdvanced || (isSpare && plain);
    row.line->setVisible(applies && (!isSpare || !plain || more_->isChecked()));
  }
  more_->setVisible(anyAdvanced);
  more_->setText(more_->isChecked() ? tx("Fewer options") : tx("More options"));
  more_->setArrowType(more_->isChecked() ? Qt::UpArrow : Qt::DownArrow);
}

void RecordForm::showValue(const Value& value) {
  value_ = value;
  if (!schema_.tag.empty()) followTag();
  for (const Row& row : rows_) row.editor->showValue(value_[row.field->key]);
  showRows();
}

void RecordForm::focusOn(const QString& path) {
  const QString key = path.section('.', 0, 0).section('[', 0, 0);
  for (const Row& row : rows_) {
    if (qt(row.field->key) != key) continue;
    if (row.line->isHidden()) more_->setChecked(true);
    row.editor->focusOn(path.mid(key.size()).remove(0, path.mid(key.size()).startsWith('.') ? 1 : 0));
  }
}

void RecordForm::insertAfter(std::string_view key, QWidget* widget) {
  const auto row = std::ranges::find_if(rows_, [&](const Row& candidate) { return candidate.field->key == key; });
  form_->insertWidget(row == rows_.end() ? -1 : form_->indexOf(row->line) + 1, widget);
}

}  // namespace roundhouse::ui

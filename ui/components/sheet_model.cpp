#include "ui/components/sheet_model.h"

#include <QFont>
#include <QFontMetrics>

#include "core/io/date_text.h"
#include "core/io/import/meanings.h"
#include "core/life/life.h"
#include "core/life/starters.h"
#include "core/model/items.h"
#include "core/model/made_up.h"
#include "core/schema/date.h"
#include "ui/forms/record_form.h"

namespace roundhouse::ui {
namespace {

bool isNumeric(const SheetModel::Column& column) {
  const Kind kind = column.fields.empty() ? Kind::Text : column.fields.back()->kind;
  return kind == Kind::Number || kind == Kind::Whole || kind == Kind::NumberByName;
}

/// One date such as 18/01/2027 says how all the others beside it are meant, whatever the locale. Throws BadInput.
std::vector<SheetModel::Entry> withDatesInOneOrder(std::vector<SheetModel::Entry> entries,
                                                   const std::vector<SheetModel::Column>& columns) {
  std::vector<std::pair<QString*, DateReading>> open;
  std::map<bool, std::string> witnesses;  // By whether the day comes first.
  for (SheetModel::Entry& entry : entries) {
    const std::vector<const Field*>& fields = columns[entry.column].fields;
    if (fields.empty() || fields.back()->unit != Unit::Date) continue;
    const std::string text = entry.text.trimmed().toStdString();
    const DateReading reading = readDate(text);
    if (reading.dayFirst && reading.monthFirst) {
      open.emplace_back(&entry.text, reading);
    } else if (reading.isDate()) {
      witnesses.emplace(reading.dayFirst.has_value(), text);
    }
  }
  if (witnesses.size() > 1)
    throw BadInput(
        error("bad_date", {}, say("%1 has the day first, but %2 the month", witnesses[true], witnesses[false])));
  for (const auto& [text, reading] : witnesses.empty() ? decltype(open)() : open)
    *text = qt(isoDate(static_cast<int>((witnesses.contains(true) ? reading.dayFirst : reading.monthFirst).value())));
  return entries;
}

/// What a cell names may be given by its name as well as by its id.
Value withIds(Value value, const Field& field, const Project& project) {
  for (std::size_t i = 0; i < value.list().size(); ++i) value.editList()[i] = withIds(value.list()[i], field, project);
  const std::string id = value.isText() ? idCalled(project, field.refers, value.text()) : std::string();
  return id.empty() ? value : Value(id);
}

/// It is shown by its name, if typing that would find it again.
Value withNames(Value value, const Field& field, const Project& project) {
  for (std::size_t i = 0; i < value.list().size(); ++i)
    value.editList()[i] = withNames(value.list()[i], field, project);
  if (!value.isText() || field.refers == Refers::Nothing) return value;
  for (const auto& [id, label] : optionsOf(field, project)) {
    const bool wouldSplit = field.kind == Kind::Names && label.contains(QRegularExpression("[,;，；]"));
    if (id == value.text() && !wouldSplit && idCalled(project, field.refers, label.toStdString()) == id)
      return label.toStdString();
  }
  return value;
}

/// As `made_up` has it.
std::string pathOfColumn(const SheetModel::Column& column) {
  std::string path;
  for (const Field* field : column.fields) path.append(path.empty() ? "" : ".").append(field->key);
  return path;
}

bool isEditable(const SheetModel::Column& column, const Value& row) {
  return (!column.computed || column.take) && (!column.applies || column.applies(row));
}

}  // namespace

SheetModel::Source SheetModel::Source::of(Area area) {
  return {
      .count = [area](const Project& project) { return itemCount(project, area); },
      .row = [area](const Project& project, std::size_t row) { return itemValue(project, area, row); },
      .store = [area](Project& project, std::size_t row, const Value& value) { storeItem(project, area, row, value); },
      .remove = [area](Project& project, std::size_t row) { removeItem(project, area, row); },
      .starter =
          [area](const Project& project) {
            List siblings;
            for (std::size_t i = 0; i < itemCount(project, area); ++i) {
              siblings.emplace_back(
                  Record{{std::string(schemaOfItems(area).fields.front().key), itemId(project, area, i)}});
            }
            return starterRecord(schemaOfItems(area), siblings, project);
          }};
}

SheetModel::Column columnOf(const Schema& schema, std::initializer_list<std::string_view> path, const Words& words,
                            const Message& title) {
  SheetModel::Column column;
  const Schema* within = &schema;
  for (const std::string_view key : path) {
    const Field* field = within->field(key);
    for (std::size_t i = 0; !field; ++i) field = within->alternatives.at(i)->field(key);
    column.fields.push_back(field);
    within = field->schema;
  }
  column.title = qt(words.heading(title.empty() ? column.fields.back()->label : title, column.fields.back()->unit));
  if (shownInPercent(column.fields.back()->unit) || column.fields.back()->unit == Unit::Percent) column.title += " (%)";
  return column;
}

void takeLawNamed(Value& record, const QString& text) {
  constexpr double kUsualMean = 1000;
  const QString name = text.section(':', 0, 0).section(u'：', 0, 0);
  for (const Schema* law : Codec<LifeLaw>::schema().alternatives) {
    if (name.isEmpty() || !(qt(law->key).startsWith(name, Qt::CaseInsensitive) ||
                            Words()(law->label).startsWith(name, Qt::CaseInsensitive)))
      continue;
    const double mean = record["life"].isNull() ? 0 : Life(decode<LifeLaw>(record["life"])).mean();
    if (record["life"]["law"].text() != law->key)
      record.set("life", encode(lawWithMean(law->key, mean > 0 && mean < 1e30 ? mean : kUsualMean)));
    return;
  }
  throw BadInput(error("unknown_choice", {},
                       say("\"%1\" is none of weibull, exponential, lognormal, erlang, degradation, fixed and modes",
                           text.toStdString())));
}

QStringList lawNames() {
  QStringList names;
  for (const Schema* law : Codec<LifeLaw>::schema().alternatives) names << Words()(law->label);
  return names;
}

SheetModel::SheetModel(Document& document, Source source, QObject* parent)
    : QAbstractTableModel(parent), document_(document), source_(std::move(source)) {
  connect(&document, &Document::changed, this, &SheetModel::refresh);
  refresh();
}

void SheetModel::refresh() {
  std::vector<Column> columns = source_.columns(document_.project());
  const std::size_t count = source_.count(document_.project());
  const bool sameShape =
      count == rows_.size() && std::ranges::equal(columns, columns_, {}, &Column::title, &Column::title);
  if (!sameShape) beginResetModel();
  columns_ = std::move(columns);
  rows_.assign(count, {});
  if (!sameShape) endResetModel();
  if (sameShape && count > 0) Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

const Value& SheetModel::rowValue(int row) const {
  // A view may ask between a change of the project and this model's hearing of it.
  if (rows_[row].isNull() && std::cmp_less(row, source_.count(document_.project())))
    rows_[row] = source_.row(document_.project(), row);
  return rows_[row];
}

bool SheetModel::isInherited(const QModelIndex& index) const {
  const std::vector<const Field*>& path = columns_[index.column()].fields;
  return source_.inherits && !path.empty() && std::cmp_less(index.row(), source_.count(document_.project())) &&
         source_.inherits(document_.project(), index.row(), path.front()->key);
}

int SheetModel::rowCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int SheetModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
  const Column& column = columns_[index.column()];
  if (role == kChoicesRole) return column.choices;
  if (role == Qt::TextAlignmentRole)
    return (Qt::AlignVCenter | (isNumeric(column) ? Qt::AlignRight : Qt::AlignLeft)).toInt();
  const bool isGuess = column.isGuess && column.isGuess(rowValue(index.row()));
  if (role == Qt::FontRole && (isGuess || isInherited(index))) {
    QFont slanted;
    slanted.setItalic(true);
    return slanted;
  }
  if (role == Qt::ToolTipRole && isGuess)
    return plainTip(tx("A guess, since it was fitted before the history began. Type over it if you know better."));
  if (role == Qt::ToolTipRole && isInherited(index))
    return plainTip(tx("From the part. Type over it to give this component its own."));
  if (column.computed && (role == Qt::SizeHintRole || role == Qt::ToolTipRole)) {
    // A long summary, such as of failure modes, would push the figures out of view.
    constexpr int kMostLetters = 34;
    const QString text = column.computed(rowValue(index.row()));
    if (text.size() <= kMostLetters) return {};
    if (role == Qt::ToolTipRole) return plainTip(text);
    return QFontMetrics(QFont()).size(Qt::TextSingleLine, text.left(kMostLetters) + "……");
  }
  if (role != Qt::DisplayRole && role != Qt::EditRole) return {};
  const Value* value = &rowValue(index.row());
  if (column.computed || !isEditable(column, *value)) return column.computed ? column.computed(*value) : QString();
  for (const Field* field : column.fields) value = &(*value)[field->key];
  const Field& field = *column.fields.back();
  return toText(column.name.empty() ? withNames(*value, field, document_.project()) : (*value)[column.name], field,
                document_.words());
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation != Qt::Horizontal || section >= columnCount()) return {};
  const Column& column = columns_[section];
  if (role == Qt::ToolTipRole && !column.fields.empty()) return plainTip(Words()(column.fields.back()->help));
  return role == Qt::DisplayRole ? column.title : QVariant();
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
  const bool editable = index.isValid() && isEditable(columns_[index.column()], rowValue(index.row()));
  return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
  // A cell may show fewer digits than it holds.
  const bool confirms = !rowValue(index.row())["made_up"][pathOfColumn(columns_[index.column()])].isNull();
  if (!confirms && value.toString() == data(index, Qt::EditRole).toString()) return true;
  return enter(tx("Change %1", columns_[index.column()].title), {{index.row(), index.column(), value.toString()}});
}

void SheetModel::put(Value& row, const Column& column, const QString& text) const {
  if (column.take) {
    column.take(row, text.trimmed());
    return;
  }
  confirmTyped(row, pathOfColumn(column));
  const Field& last = *column.fields.back();
  const bool emptied = text.trimmed().isEmpty();
  const auto above = std::span(column.fields).first(column.fields.size() - (column.name.empty() ? 1 : 0));
  Value* owner = &row;
  for (const Field* field : above) {
    // Emptying what an optional record cannot do without, such as a replacement's cost, takes the record away.
    if (emptied && ((*owner)[field->key].isNull() || (last.isRequired && field == above.back() && field->isOptional))) {
      owner->set(field->key, {});
      return;
    }
    if ((*owner)[field->key].isNull())
      owner->set(field->key, field->schema ? starterRecord(*field->schema, {}, document_.project()) : Record{});
    owner = owner->find(field->key);
  }
  owner->set(column.name.empty() ? last.key : column.name,
             withIds(fromText(text, last, document_.words()), last, document_.project()));
}

void SheetModel::storeAlone(Project& project, std::size_t row, Value& value, const Column& column,
                            const QString& text) const {
  source_.store(project, row, value);
  value = source_.row(project, row);
  put(value, column, text);
  source_.store(project, row, value);
  value = source_.row(project, row);
}

bool SheetModel::enter(const QString& stepName, const std::vector<Entry>& entries) {
  const Problems refusal = document_.edit(stepName, [&](Project& project) {
    Problems problems;
    std::map<int, std::vector<Entry>> byRow;
    for (const Entry& entry : withDatesInOneOrder(entries, columns_)) byRow[entry.row].push_back(entry);
    for (const auto& [row, own] : byRow) {
      Value value = std::cmp_less(row, source_.count(project)) ? source_.row(project, row) : source_.starter(project);
      for (const Entry& entry : own) {
        const Column& column = columns_[entry.column];
        const Place place{.row = row + 1, .column = column.title.toStdString()};
        try {
          if (column.changesOtherCells && problems.empty()) {
            storeAlone(project, row, value, column, entry.text);
          } else if (isEditable(column, value)) {
            put(value, column, entry.text);
          } else if (!entry.text.isEmpty() &&
                     (!column.computed ||
                      column.computed(value).compare(entry.text.trimmed(), Qt::CaseInsensitive) != 0)) {
            throw BadInput(
                error("read_only", {},
                      say("\"%1\" cannot go here; this is changed in the inspector", entry.text.toStdString())));
          }
        } catch (const BadInput& bad) {
          problems.push_back(error(bad.problems().front().code, place, bad.problems().front().message));
        }
      }
      if (problems.empty()) source_.store(project, row, value);
    }
    refuseAny(Severity::Error, problems);
  });
  Q_EMIT finished(document_.words()(refusal));
  return refusal.empty();
}

int SheetModel::addRow(int current) {
  std::size_t added = rowCount();
  Q_EMIT finished(document_.words()(document_.edit(tx("Add a row"), [&](Project& project) {
    if (source_.addBeside && current >= 0) {
      added = source_.addBeside(project, current);
    } else {
      source_.store(project, added, source_.starter(project));
    }
  })));
  return std::min(static_cast<int>(added), rowCount() - 1);
}

void SheetModel::deleteRows(std::vector<int> rows) {
  std::ranges::sort(rows, std::greater());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  Q_EMIT finished(document_.words()(document_.edit(tx("Delete rows"), [&](Project& project) {
    for (const int row : rows) source_.remove(project, row);
  })));
}

}  // namespace roundhouse::ui

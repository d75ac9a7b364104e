#include "ui/forms/pickers.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QListWidget>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

#include "ui/common/widgets.h"

namespace roundhouse::ui {
namespace {

QDialogButtonBox* frame(QDialog& dialog, const Field& field, QWidget* content) {
  dialog.setWindowTitle(Words()(field.label));
  content->setAccessibleName(dialog.windowTitle());
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  auto* layout = new QVBoxLayout(&dialog);
  layout->addWidget(new Note(Words()(field.help)));
  layout->addWidget(content);
  layout->addWidget(buttons);
  dialog.resize(380, 420);
  return buttons;
}

}  // namespace

std::optional<Value> pickNames(QWidget* parent, const Field& field, const Value& value, const FormContext& context) {
  const auto options = optionsOf(field, context.project());
  const bool absentIsAll = field.isOptional;
  QDialog dialog(parent);
  auto* list = new QListWidget;
  for (const auto& [key, label] : options) {
    const bool chosen = value.isNull() ? absentIsAll : std::ranges::count(value.list(), Value(key)) > 0;
    (new QListWidgetItem(label, list))->setCheckState(chosen ? Qt::Checked : Qt::Unchecked);
  }
  QDialogButtonBox* buttons = frame(dialog, field, list);
  for (const Qt::CheckState state : {Qt::Checked, Qt::Unchecked}) {
    QPushButton* button =
        buttons->addButton(state == Qt::Checked ? tx("All") : tx("None"), QDialogButtonBox::ResetRole);
    QObject::connect(button, &QPushButton::clicked, list, [list, state] {
      for (int row = 0; row < list->count(); ++row) list->item(row)->setCheckState(state);
    });
  }
  if (dialog.exec() != QDialog::Accepted) return std::nullopt;
  List chosen;
  for (int row = 0; row < list->count(); ++row) {
    if (list->item(row)->checkState() == Qt::Checked) chosen.emplace_back(options[row].first);
  }
  return absentIsAll && chosen.size() == options.size() ? Value() : Value(chosen);
}

std::optional<Value> pickNumbers(QWidget* parent, const Field& field, const Value& value, const FormContext& context) {
  const auto options = optionsOf(field, context.project());
  const Words words = context.words();
  QDialog dialog(parent);
  auto* table = new QTableWidget(static_cast<int>(options.size()), 1);
  table->setHorizontalHeaderLabels({qt(words.heading(field.label, field.unit))});
  table->horizontalHeader()->setStretchLastSection(true);
  for (int row = 0; row < table->rowCount(); ++row) {
    table->setVerticalHeaderItem(row, new QTableWidgetItem(options[row].second));
    table->setItem(row, 0, new QTableWidgetItem(toText(value[options[row].first], field, words)));
  }
  frame(dialog, field, table);
  while (dialog.exec() == QDialog::Accepted) {
    Value numbers = Record{};
    const auto read = [&] {
      for (int row = 0; row < table->rowCount(); ++row) {
        table->setCurrentCell(row, 0);
        numbers.set(options[row].first, fromText(table->item(row, 0)->text(), field, words));
      }
    };
    if (attempt(parent, dialog.windowTitle(), read)) return numbers;
  }
  return std::nullopt;
}

}  // namespace roundhouse::ui

#include "ui/shell/start_page.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QGridLayout>
#include <QListWidget>
#include <QToolButton>

#include "ui/common/widgets.h"
#include "ui/common/words.h"

namespace roundhouse::ui {
namespace {

struct Example {
  QString file, title, about;
};

std::vector<Example> examples() {
  return {
      {"bus-depot", tx("Bus depot"), tx("60 buses of three types, their services, two bays and three mechanics.")},
      {"traction-converter", tx("Traction converter"),
       tx("Eight modules of a locomotive. Which to change at which stop?")},
      {"tracked-vehicle", tx("Tracked vehicle"), tx("61 parts that must be ready for a mission, year after year.")},
      {"tracked-spares", tx("Spares and human error"),
       tx("The same vehicle: is a refurbished or a used part good enough?")},
      {"locomotive", tx("Locomotive"), tx("When to inspect, service and replace five components, in fewer stops.")},
      {"trackside-relay", tx("Trackside relay"), tx("Wear, shocks and climate, up to the overhaul, region by region.")},
      {"trackside-capacitor", tx("Trackside capacitor"), tx("The same for a part that cannot be serviced.")},
      {"plant-redundancy", tx("Plant redundancy"), tx("The most reliable design for the money and the weight.")},
  };
}

}  // namespace

StartPage::StartPage(QAction* newProject, QAction* open, QAction* fromFiles, QWidget* parent)
    : QScrollArea(parent), recent_(new QListWidget) {
  setFrameShape(NoFrame);
  setFocusPolicy(Qt::NoFocus);
  setWidgetResizable(true);
  setWidget(new QWidget);
  auto* grid = new QGridLayout(widget());
  grid->setContentsMargins(40, 28, 40, 28);
  grid->setHorizontalSpacing(36);
  grid->addWidget((new Note("Roundhouse"))->scaled(2.4, true), 0, 0, 1, 2);
  grid->addWidget(
      (new Note(tx("The cheapest maintenance schedule that keeps your fleet reliable."), &Theme::faint))->scaled(1.15),
      1, 0, 1, 2);
  grid->setRowMinimumHeight(2, 14);

  auto* examplesColumn = new QVBoxLayout;
  examplesColumn->addWidget((new Note(tx("Examples")))->scaled(1.15, true));
  for (const Example& example : examples()) {
    auto* button = new QCommandLinkButton(example.title, example.about);
    button->setObjectName(example.file);
    button->setIcon(icon("run"));
    button->setAutoDefault(true);
    connect(button, &QPushButton::clicked, this,
            [this, file = example.file] { Q_EMIT chosen(":/examples/" + file + ".roundhouse"); });
    examplesColumn->addWidget(button);
  }
  examplesColumn->addStretch();
  grid->addLayout(examplesColumn, 3, 1);

  auto* ownColumn = new QVBoxLayout;
  ownColumn->addWidget((new Note(tx("Your projects")))->scaled(1.15, true));
  auto* bring =
      new QCommandLinkButton(fromFiles->text(), tx("A new project from a fleet list, work orders and meter readings"));
  bring->setObjectName("startFromFilesButton");
  bring->setIcon(fromFiles->icon());
  bring->setAutoDefault(true);
  connect(bring, &QPushButton::clicked, fromFiles, &QAction::trigger);
  ownColumn->addWidget(bring);
  auto* buttons = new QHBoxLayout;
  buttons->addWidget(buttonFor(newProject));
  buttons->addWidget(buttonFor(open));
  buttons->addStretch();
  ownColumn->addLayout(buttons);
  ownColumn->addWidget(recent_, 1);
  grid->addLayout(ownColumn, 3, 0);
  grid->setColumnStretch(0, 1);
  grid->setColumnStretch(1, 1);
  recent_->setObjectName("recent");
  recent_->setAccessibleName(tx("Recent projects"));
  recent_->setSpacing(3);
  recent_->setTextElideMode(Qt::ElideMiddle);
  recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  connect(recent_, &QListWidget::itemActivated, this,
          [this](const QListWidgetItem* item) { Q_EMIT chosen(item->data(Qt::UserRole).toString()); });
}

void StartPage::showRecent(const QStringList& paths) {
  recent_->clear();
  for (const QString& path : paths) {
    const QFileInfo file(path);
    (new QListWidgetItem(file.completeBaseName() + "\n" + QDir::toNativeSeparators(file.path()), recent_))
        ->setData(Qt::UserRole, path);
  }
  if (paths.isEmpty())
    (new QListWidgetItem(tx("Projects that you save will be listed here."), recent_))->setFlags(Qt::NoItemFlags);
}

}  // namespace roundhouse::ui

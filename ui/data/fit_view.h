#pragma once

#include <QWidget>

#include "core/fit/fit.h"
#include "core/io/import/imports.h"
#include "ui/document/workspace.h"

class QCheckBox;
class QLineEdit;
class QPushButton;
class QStackedWidget;

namespace roundhouse::ui {

class ChartView;
class ComparisonView;
class Dropdown;
class LifeCalculator;
class Note;
class TableView;

/// The laws that fit some records, component by component, and the way into the project. Lives are kept with the
/// project, so that their fit can be opened again and added to.
class FitView : public QWidget {
 public:
  explicit FitView(Workspace& workspace, QWidget* parent = nullptr);

  void showImport(const Import& import);
  /// The chosen law, and the comparison if that is in view.
  std::vector<Findings> findings() const;

 private:
  QWidget* makeResults();
  void open(const std::string& id);
  void showRecords(std::string source, Observations records);
  void followProject();
  void addRecords();
  void deleteFit();
  void takeOptions();
  void refit();
  void offerRivals();
  const FittedLaw* chosenLaw() const;
  void showGroup();
  void showLaw();
  void showWear(const WearData& data);
  void offerComponents();
  std::size_t group() const;
  std::string groupName(std::size_t index) const;
  bool hasLaw(std::size_t index) const;
  /// Gives the component the law of the group at this index.
  void giveLaw(Component& component, std::size_t index) const;
  /// Asks if any of these groups has fewer failures than the law of the component that it is for.
  bool mayReplace(const std::vector<std::pair<std::size_t, int>>& uses);
  void useChosen();
  void useAll();
  void tellOutcome(const Problems& refusal, const QString& done);
  void useAges();

  Workspace& workspace_;
  std::string source_;  // The kept fit's id, or else the file's name.
  std::shared_ptr<const Observations> observed_;
  std::optional<KeptFit> kept_;  // As it is shown. Wear, and lives beyond the limit, are not kept.
  Problems notKept_;
  FitOptions options_;
  bool worsening_ = false;  // The import is a log of one part whose failures come ever faster.
  std::vector<Fit> fits_;
  QStackedWidget* stack_;
  Note *counts_, *meaning_, *warnings_, *done_;
  Dropdown *keptFits_, *groups_, *confidence_, *target_;
  QLineEdit *shape_, *threshold_;
  QCheckBox* failureFree_;
  QWidget *shapeRow_, *thresholdRow_;
  TableView *ranking_, *parameters_, *overview_;
  Dropdown* plot_;
  QStackedWidget* plots_;
  ChartView *probability_, *survival_;
  LifeCalculator* calculator_;
  ComparisonView* comparison_;
  QPushButton *add_, *delete_, *use_, *useAll_, *useAges_;
  Worker worker_;
};

}  // namespace roundhouse::ui

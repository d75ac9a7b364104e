#pragma once

#include <QTableWidget>

#include "core/history/proposals.h"
#include "ui/common/words.h"

class QStandardItemModel;

namespace roundhouse::ui {

/// The phrases of the orders that have no meaning yet, each with what it is to be.
class NamingTable : public QTableWidget {
  Q_OBJECT
 public:
  explicit NamingTable(QWidget* parent = nullptr);

  /// Each starts from its suggestion, or from what the planner has chosen for it before.
  void offer(const std::vector<Proposal>& proposals, const Project& project);
  std::vector<Naming> namings() const;

 Q_SIGNALS:
  void changed();

 protected:
  /// One key decides the chosen rows, and moves on to the next.
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void showVerdict(int row);
  void decide(int row, Verdict verdict, const std::string& target);

  std::vector<Naming> shown_;
  std::map<std::string, Naming> chosen_;  // By phrase.
  QStandardItemModel* choices_;
};

}  // namespace roundhouse::ui

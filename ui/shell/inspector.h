#pragma once

#include <QScrollArea>

#include "ui/document/workspace.h"

class QToolButton;
class QVBoxLayout;

namespace roundhouse::ui {

class LawPreview;
class Note;
class RecordForm;

/// The form for whatever is selected.
class Inspector : public QScrollArea {
 public:
  explicit Inspector(Workspace& workspace, QWidget* parent = nullptr);

  void focusOn(const std::string& key);
  /// Offers a way back to the study while something else is shown.
  void offerStudy(bool offered);

 private:
  RecordForm& formFor(const Schema& schema);
  void refresh();

  Workspace& workspace_;
  QVBoxLayout* layout_;
  Note* title_;
  Note* about_;
  QToolButton* back_;
  Note* inherited_ = nullptr;
  std::map<const Schema*, LawPreview*> previews_;
  std::map<const Schema*, RecordForm*> forms_;
  RecordForm* form_ = nullptr;
  Place shown_;
  bool offersStudy_ = false;
};

}  // namespace roundhouse::ui

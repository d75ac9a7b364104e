#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace roundhouse::ui {

/// Keeps a copy of unsaved work in the user's data folder, and finds the copies that a crashed window left there.
/// A copy is an ordinary project file. Beside it are a note, and the history, which is large and is written only when
/// it has changed. A lock tells a live window's copy from an orphan.
class Recovery : public QObject {
  Q_OBJECT

 public:
  struct Orphan {
    QString stem;
    QString title;
    QDateTime saved;
  };

  explicit Recovery(Document& document, QObject* parent = nullptr);
  /// A window that closes in good order leaves nothing behind.
  ~Recovery() override;

  /// The newest first.
  QList<Orphan> orphans() const;
  /// Throws BadInput, and then keeps the orphan.
  void restore(const Orphan& orphan);
  static void discard(const QString& stem);

 Q_SIGNALS:
  void failed(const QString& why);

 private:
  /// Whatever thread it is called on, it writes the document as it is now. It throws BadInput.
  std::function<History()> writer();
  void writeInBackground();

  Document& document_;
  QString stem_;
  QLockFile lock_;
  QTimer delay_;
  History written_;
  std::unique_ptr<Worker> worker_ = std::make_unique<Worker>();
};

}  // namespace roundhouse::ui

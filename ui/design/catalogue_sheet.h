#pragma once

#include "ui/components/sheet.h"
#include "ui/document/workspace.h"

namespace roundhouse::ui {

/// The chosen redundancy study's catalogue, with a row for each option. A subsystem's own figures show in all its rows.
Sheet* makeCatalogueSheet(Workspace& workspace);

}  // namespace roundhouse::ui

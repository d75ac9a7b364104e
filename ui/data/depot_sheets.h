#pragma once

#include "ui/components/sheet.h"
#include "ui/document/workspace.h"

// The depot's tables, to type and paste into.

namespace roundhouse::ui {

Sheet* makeFleetSheet(Document& document);
Sheet* makeTypeSheet(Document& document);
Sheet* makeTaskSheet(Document& document);
Sheet* makeOpenWorkSheet(Document& document);

// These are lists of a timetable: the chosen study if it is one, or else the first. A row starts one if there is none.
Sheet* makePeopleSheet(Workspace& workspace);
Sheet* makeChangeSheet(Workspace& workspace);
Sheet* makeStockSheet(Workspace& workspace);
Sheet* makeOrderSheet(Workspace& workspace);

}  // namespace roundhouse::ui

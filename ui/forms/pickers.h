// Dialogs for the fields that are too large for a line.
#pragma once

#include "ui/forms/editor.h"

namespace roundhouse::ui {

/// Ticks names off the field's options. Nothing if cancelled.
std::optional<Value> pickNames(QWidget* parent, const Field& field, const Value& value, const FormContext& context);

/// A number, or none, for each of the field's options. Nothing if cancelled.
std::optional<Value> pickNumbers(QWidget* parent, const Field& field, const Value& value, const FormContext& context);

}  // namespace roundhouse::ui

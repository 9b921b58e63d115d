/// \file
/// The numbers of a document's sections, equations and figures, and the references to them.
///
/// In prose, `{eq:LABEL}`, `{fig:NAME}`, `{sec:TITLE}` and `{ch:5}` each stand for a number. Where several targets have
/// the same label, the nearest is meant.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// The document as every writer sets it: with its numbers and its contents filled in, and each reference turned into a
/// link. Throws InputError for a reference that leads nowhere.
Document with_references(Document document, bool with_figures);

} // namespace longhand

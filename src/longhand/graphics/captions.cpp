#include "longhand/graphics/captions.hpp"

#include <algorithm>

namespace longhand {

std::vector<TextRun> runs_of(const Caption& caption) {
    const double baseline = -0.35 * caption.size; // Half the height of a digit.
    std::vector<TextRun> runs;
    const auto add = [&](const std::string& text, double scale, double rise) {
        if (!text.empty()) {
            runs.push_back({text.starts_with('-') ? "−" + text.substr(1) : text, scale * caption.size,
                            baseline + rise * caption.size});
        }
    };
    const std::string& text = caption.text;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t script = std::min({text.find("_{", at), text.find("^{", at), text.size()});
        const std::size_t end = std::min(text.find('}', script), text.size());
        add(text.substr(at, script - at), 1, 0);
        if (script < end) {
            add(text.substr(script + 2, end - script - 2), 0.8, text[script] == '^' ? 0.4 : -0.25);
        }
        at = end + 1;
    }
    return runs;
}

} // namespace longhand

#include "longhand/platform/pictures.hpp"

#include "longhand/graphics/pdf.hpp"
#include "longhand/graphics/svg.hpp"

namespace longhand {

void render_directly(const std::vector<Picture>& pictures, const OutputFolder& out) {
    for (const auto& [drawing, name, wants_svg, wants_pdf] : pictures) {
        if (wants_svg) {
            out.write(name.string() + ".svg", to_svg(drawing, name.filename().string()));
        }
        if (wants_pdf) {
            out.write(name.string() + ".pdf", to_pdf(drawing));
        }
    }
}

} // namespace longhand

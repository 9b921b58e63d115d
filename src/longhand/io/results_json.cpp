#include "longhand/io/results_json.hpp"

#include "longhand/analysis/labels.hpp"
#include "longhand/io/number_stream.hpp"

namespace longhand {
namespace {

template <typename Write> void json_array(NumberStream& json, Index size, Write write_item) {
    json.text("[");
    for (Index i = 0; i < size; ++i) {
        json.text(i == 0 ? "" : ", ");
        write_item(i);
    }
    json.text("]");
}

} // namespace

void write_results(const Worked& worked, const std::vector<Id>& ids, const Sink& sink) {
    NumberStream json(sink);
    json.text(R"({"format": 1, "quantities": {)");
    for (const Id& id : ids) {
        json.text(fmt::format("{}\n \"{}\": ", &id == ids.data() ? "" : ",", name_of(id, worked.problem.mesh)));
        const Matrix& value = worked.trace[id];
        const auto [rows, columns] = axes_of(id.step, worked.problem);
        if (rows == Axis::none) {
            json.number(value(0, 0));
        } else if (columns == Axis::none) {
            json_array(json, value.rows(), [&](Index i) { json.number(value(i, 0)); });
        } else {
            json_array(json, value.rows(),
                       [&](Index i) { json_array(json, value.cols(), [&](Index j) { json.number(value(i, j)); }); });
        }
    }
    json.text("\n}}\n");
    json.flush();
}

void write_results(const Worked& worked, const Sink& sink) {
    std::vector<Id> ids;
    for (const Trace::Entry& entry : worked.trace.entries()) {
        ids.push_back(entry.id);
    }
    write_results(worked, ids, sink);
}

} // namespace longhand

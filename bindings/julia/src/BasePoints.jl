"""
Exact base points of ideals of ℂ{x, y}, and what follows from them. Indices start at 1.

    virtual_values(base_points("y^2, x^3"))
"""
module BasePoints

using Libdl
using Serialization: Serialization, AbstractSerializer

export BasePointsError, Cluster, Curve, Ideal, Picture, Polynomial, Ring, Topology
export from_json, generators, is_satellite, library_version, limits, minimal_polynomial, picture,
    read_ideal, ring, save_picture, set_limit, to_json, variables

include("library.jl")
include("numbers.jl")
include("polynomials.jl")
include("ideals.jl")
include("abstract_algebra.jl")
include("coefficients.jl")
include("forms.jl")
include("clusters.jl")
include("calls.jl")
include("operations.jl")
include("output.jl")

end

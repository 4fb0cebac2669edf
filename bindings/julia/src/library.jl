# Loading the library, calling it, and owning its handles.

const LIBRARY = Ref{Ptr{Cvoid}}(C_NULL)
const ON_PROGRESS = Ref{Ptr{Cvoid}}(C_NULL)
const CHANGED_LIMITS = Dict{String,UInt64}()
const LIMITS_LOCK = ReentrantLock()
const ABI_VERSION = 1

# Ctrl-C is held back during a call, so that no exception crosses the library, and is let in here.
function on_progress(::Ptr{Cvoid}, ::Cstring, ::UInt64)::Int32
    try
        reenable_sigint(() -> nothing)
        return 0
    catch
        return 1
    end
end

function __init__()::Nothing
    name = Sys.isapple() ? "libbasepoints.$ABI_VERSION.dylib" : "libbasepoints.so.$ABI_VERSION"
    # The package is installed as PREFIX/share/julia/BasePoints.
    installed = normpath(joinpath(@__DIR__, "..", "..", "..", "..", "lib", name))
    LIBRARY[] = dlopen(isfile(installed) ? installed : name)
    found = ccall(symbol(:abi_version), UInt32, ())
    found == ABI_VERSION || error("BasePoints needs version $ABI_VERSION of the C interface, not $found")
    ON_PROGRESS[] = @cfunction(on_progress, Int32, (Ptr{Cvoid}, Cstring, UInt64))
    return nothing
end

symbol(name::Symbol)::Ptr{Cvoid} = dlsym(LIBRARY[], Symbol(:bp_, name))

"The release of the C library."
library_version()::VersionNumber = VersionNumber(unsafe_string(ccall(symbol(:version), Cstring, ())))

"A refusal by the library. `kind` is a symbol such as `:syntax`, `:zero_ideal` or `:limit`."
struct BasePointsError <: Exception
    kind::Symbol
    message::String
end

Base.showerror(io::IO, e::BasePointsError)::Nothing = print(io, "BasePointsError: ", e.message)

"An object of the library, freed by the garbage collector. `K` is its name in C."
mutable struct Handle{K}
    pointer::Ptr{Cvoid}
    # A finalizer may run while the loader is busy, so it looks nothing up.
    destructor::Ptr{Cvoid}
end

empty_handle(::Type{Handle{K}}) where {K} = finalizer(release, Handle{K}(C_NULL, symbol(Symbol(K, :_free))))

function release(handle::Handle)::Nothing
    handle.pointer == C_NULL || ccall(handle.destructor, Cvoid, (Ptr{Cvoid},), handle.pointer)
    handle.pointer = C_NULL
    return nothing
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle)::Ptr{Cvoid} = handle.pointer
# The objects never change, and a second owner would free them twice.
Base.deepcopy_internal(handle::Handle, ::IdDict)::Handle = handle

"Where a call stores a new handle: the first field of `handle`."
struct Out
    handle::Handle
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, out::Out)::Ptr{Cvoid} = pointer_from_objref(out.handle)

c_type(::Type{<:Union{Handle,Out,Ptr}})::Type = Ptr{Cvoid}
c_type(::Type{String})::Type = Cstring
c_type(::Type{Vector{String}})::Type = Ptr{Cstring}
c_type(::Type{<:Union{Array{T},Base.RefValue{T}}}) where {T} = Ptr{T}
c_type(::Type{<:Integer})::Type = UInt64

@generated function invoke_c(f::Ptr{Cvoid}, arguments...)
    values = [:(arguments[$k]) for k in 1:length(arguments)]
    return :(ccall(f, Int32, ($(map(c_type, arguments)...),), $(values...)))
end

"Calls `bp_name`. Each call has a context of its own, so that tasks and threads share nothing."
function call(name::Symbol, arguments...)::Nothing
    changed = lock(() -> collect(CHANGED_LIMITS), LIMITS_LOCK)
    disable_sigint() do
        context = ccall(symbol(:context_new), Ptr{Cvoid}, ())
        try
            foreach(limit -> invoke_c(symbol(:context_set_limit), context, limit...), changed)
            invoke_c(symbol(:context_set_progress), context, ON_PROGRESS[], C_NULL)
            status = invoke_c(symbol(name), context, arguments...)
            status == 0 && return
            kind = unsafe_string(ccall(symbol(:status_name), Cstring, (Int32,), status))
            kind == "interrupted" && throw(InterruptException())
            message = unsafe_string(ccall(symbol(:context_error), Cstring, (Ptr{Cvoid},), context))
            throw(BasePointsError(Symbol(replace(kind, '-' => '_')), message))
        finally
            ccall(symbol(:context_free), Cvoid, (Ptr{Cvoid},), context)
        end
    end
    return nothing
end

"The handles of the `kinds` that `bp_name` stores through its last arguments."
function make(kinds::Tuple, name::Symbol, arguments...)::Tuple
    handles = map(empty_handle, kinds)
    call(name, arguments..., map(Out, handles)...)
    return handles
end

make(kind::Type{<:Handle}, name::Symbol, arguments...)::Handle = make((kind,), name, arguments...)[1]

count_of(name::Symbol, handle::Handle)::Int = ccall(symbol(name), Csize_t, (Ptr{Cvoid},), handle)

function scalar(::Type{T}, name::Symbol, arguments...)::T where {T}
    out = Ref{T}(0)
    call(name, arguments..., out)
    return out[]
end

holds(name::Symbol, arguments...)::Bool = scalar(Int32, name, arguments...) != 0

function integers(count::Integer, name::Symbol, arguments...)::Vector{Int64}
    out = Vector{Int64}(undef, count)
    call(name, arguments..., out, count)
    return out
end

function text(name::Symbol, arguments...)::String
    handle = make(Handle{:text}, name, arguments...)
    result = GC.@preserve handle unsafe_string(ccall(symbol(:text_data), Cstring, (Ptr{Cvoid},), handle))
    release(handle)
    return result
end

"The index in C of entry `k` of `handle`."
function position_of(k::Integer, handle::Handle)::Int
    1 <= k <= length(handle) || throw(BoundsError(handle, k))
    return k - 1
end

limit(name::String)::Int = scalar(UInt64, :context_limit, name)

"The limits in force, by name."
limits()::Dict{String,Int} = Dict(name => limit(String(name)) for name in split(text(:context_limit_names)))

"""
    set_limit(name, value)

Changes a limit, such as `"points"` or `"deadline-ms"`, for all later calls.
"""
function set_limit(name::Union{AbstractString,Symbol}, value::Integer)::Nothing
    key = replace(String(name), '_' => '-')
    value >= 0 || throw(ArgumentError("a limit cannot be negative"))
    call(:context_set_limit, key, value)
    lock(() -> CHANGED_LIMITS[key] = value, LIMITS_LOCK)
    return nothing
end

# Loading the library, calling it, and owning its handles.

const LIBRARY = Ref{Ptr{Cvoid}}(C_NULL)
const ON_PROGRESS = Ref{Ptr{Cvoid}}(C_NULL)
const CHANGED_LIMITS = Dict{String,UInt64}()
const SYMBOLS = Dict{Symbol,Ptr{Cvoid}}()
const LOCK = ReentrantLock()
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

symbol(name::Symbol)::Ptr{Cvoid} = lock(() -> get!(() -> dlsym(LIBRARY[], Symbol(:bp_, name)), SYMBOLS, name), LOCK)

"The release of the C library."
library_version()::VersionNumber = VersionNumber(unsafe_string(ccall(symbol(:version), Cstring, ())))

"A refusal by the library. `kind` is a symbol such as `:syntax`, `:zero_ideal` or `:limit`."
struct BasePointsError <: Exception
    kind::Symbol
    message::String
end

Base.showerror(io::IO, e::BasePointsError)::Nothing = print(io, "BasePointsError: ", e.message)
refuse(kind::Symbol, message::String) = throw(BasePointsError(kind, message))

"An object of the library, freed by the garbage collector. `K` is its name in C."
mutable struct Handle{K}
    pointer::Ptr{Cvoid}
    # A finalizer may run while the loader is busy, so it looks nothing up.
    destructor::Ptr{Cvoid}
    # The `Home` of its polynomials, if they came from another package.
    home::Any
end

@generated empty_handle(::Type{Handle{K}}) where {K} = :(finalizer(release, Handle{K}(C_NULL, symbol($(QuoteNode(Symbol(K, :_free)))), nothing)))

function release(handle::Handle)::Nothing
    handle.pointer == C_NULL || ccall(handle.destructor, Cvoid, (Ptr{Cvoid},), handle.pointer)
    handle.pointer = C_NULL
    return nothing
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle)::Ptr{Cvoid} = handle.pointer
# The objects never change, and a second owner would free them twice.
Base.deepcopy_internal(handle::Handle, ::IdDict)::Handle = handle

c_type(::Type{<:Union{Handle,Ptr}})::Type = Ptr{Cvoid}
c_type(::Type{String})::Type = Cstring
c_type(::Type{Vector{String}})::Type = Ptr{Cstring}
c_type(::Type{<:Union{Array{T},Base.RefValue{T}}}) where {T} = Ptr{T}
c_type(::Type{<:Integer})::Type = UInt64

@generated function invoke_c(f::Ptr{Cvoid}, arguments...)
    values = [:(arguments[$k]) for k in 1:length(arguments)]
    return :(ccall(f, Int32, ($(map(c_type, arguments)...),), $(values...)))
end

function call_in(context::Handle{:context}, name::Symbol, arguments...)::Nothing
    status = invoke_c(symbol(name), context, arguments...)
    status == 0 && return nothing
    kind = unsafe_string(ccall(symbol(:status_name), Cstring, (Int32,), status))
    kind == "interrupted" && throw(InterruptException())
    refuse(Symbol(replace(kind, '-' => '_')), string_of(:context_error, context))
end

string_of(name::Symbol, handle::Handle)::String = GC.@preserve handle unsafe_string(ccall(symbol(name), Cstring, (Ptr{Cvoid},), handle))
new_context()::Handle{:context} = (context = empty_handle(Handle{:context}); context.pointer = ccall(symbol(:context_new), Ptr{Cvoid}, ()); context)

"Calls `bp_name` and passes its warnings on. Each call has a context of its own, so that tasks and threads share nothing."
function call(name::Symbol, arguments...)::Nothing
    context = new_context()
    foreach(limit -> call_in(context, :context_set_limit, limit...), lock(() -> collect(CHANGED_LIMITS), LOCK))
    call_in(context, :context_set_progress, ON_PROGRESS[], C_NULL)
    disable_sigint(() -> call_in(context, name, arguments...))
    warnings = string_of(:context_take_warnings, context)
    release(context)
    isempty(warnings) || foreach(warning -> @warn(warning, _file = nothing), split(warnings, '\n'))
    return nothing
end

"The handle that `bp_name` stores through its last argument."
function make(::Type{H}, name::Symbol, arguments...)::H where {H<:Handle}
    handle = empty_handle(H)
    # The pointer is its first field.
    GC.@preserve handle call(name, arguments..., pointer_from_objref(handle))
    return handle
end

count_of(name::Symbol, handle::Union{Handle,Ptr{Cvoid}})::Int = ccall(symbol(name), Csize_t, (Ptr{Cvoid},), handle)

function text(name::Symbol, arguments...)::String
    handle = make(Handle{:text}, name, arguments...)
    result = string_of(:text_data, handle)
    release(handle)
    return result
end

limit(name::String)::Int = (value = Ref{UInt64}(0); call(:context_limit, name, value); value[])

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
    lock(() -> CHANGED_LIMITS[key] = value, LOCK)
    return nothing
end

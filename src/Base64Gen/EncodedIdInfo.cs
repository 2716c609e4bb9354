#if NET
using System.Diagnostics.CodeAnalysis;
#endif
using System.Reflection;
using Base64Gen.IdInfo;

namespace Base64Gen;

/// <summary>Describes an id whose type is known only at run time, so that one adapter for a library can serve every id.</summary>
/// <remarks>A type that has an <see cref="EncodedBytesAttribute"/> counts as an id, whose value is a copy of its bytes.</remarks>
/// <example>
/// <code>
/// foreach (EncodedIdInfo id in EncodedIdInfo.In(typeof(UserId).Assembly))
///     Console.WriteLine($"{id.Type} holds a {id.ValueType} and looks like {id.Pattern}");
/// </code>
/// </example>
public abstract class EncodedIdInfo
{
    private static readonly ConditionalWeakTable<Type, EncodedIdInfo> Known = new();

    private protected EncodedIdInfo(Type type, Type valueType, string pattern, int maxLength)
    {
        Type = type;
        ValueType = valueType;
        Pattern = pattern;
        MaxLength = maxLength;
    }

    /// <summary>The id's own type, which is never a <see cref="Nullable{T}"/>.</summary>
    public Type Type { get; }

    /// <summary>The type of the id's <c>Value</c>. For an <c>[EncodedBytes]</c> type it is <c>byte[]</c>.</summary>
    public Type ValueType { get; }

    /// <summary>A regular expression for the text as it is written.</summary>
    public string Pattern { get; }

    /// <summary>The length of the longest text.</summary>
    public int MaxLength { get; }

    /// <summary>Describes an id or a nullable id. For any other type, and for an open generic one, it gives null.</summary>
    /// <remarks>
    /// It is safe to trim, unless the id was compiled with version 1.1.0 or with the other package
    /// (Base64Gen.StrongName instead of Base64Gen, or the reverse).
    /// </remarks>
    public static EncodedIdInfo? Of(Type type)
    {
        if (type is null)
            throw new ArgumentNullException(nameof(type));

        Type id = Nullable.GetUnderlyingType(type) ?? type;
        if (Known.TryGetValue(id, out EncodedIdInfo? known))
            return known;
        return IdTypes.IsId(id) ? Known.GetValue(id, Describe) : null;
    }

    /// <summary>Describes each id that an assembly declares, public or not. Generic ones are left out.</summary>
#if NET
    [RequiresUnreferencedCode("Trimming removes the ids that nothing else names. Call Of for each id instead.")]
#endif
    public static IEnumerable<EncodedIdInfo> In(Assembly assembly)
    {
        if (assembly is null)
            throw new ArgumentNullException(nameof(assembly));
        return assembly.GetTypes().Select(Of).OfType<EncodedIdInfo>();
    }

    /// <summary>Makes an id by calling its constructor. Any exception from the constructor reaches the caller.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is not of the <see cref="ValueType"/>.</exception>
    public object FromValue(object value) => Wrap(Expect(ValueType, value, nameof(value)));

    /// <summary>The value of an id.</summary>
    /// <exception cref="ArgumentException"><paramref name="id"/> is not of this <see cref="Type"/>.</exception>
    public object ToValue(object id) => Unwrap(Expect(Type, id, nameof(id)));

    /// <summary>Reads an id by its own <c>Parse(string)</c>.</summary>
    /// <exception cref="DecodeException">The text is not valid.</exception>
    public object Parse(string text) => Read(text ?? throw new ArgumentNullException(nameof(text)));

#if NET
    /// <summary>The id's <see cref="EncodedIdJsonConverter{T}"/>, if it can be made without reflection.</summary>
    internal virtual System.Text.Json.Serialization.JsonConverter? CreateJsonConverter() => null;
#endif

    private protected abstract object Wrap(object value);

    private protected abstract object Unwrap(object id);

    private protected abstract object Read(string text);

    private static EncodedIdInfo Describe(Type id) =>
        IdTypes.GeneratedInfoOf(id) ?? ForeignBytesInfo.Create(id) ?? (EncodedIdInfo)ReflectedIdInfo.Create(id);

    private object Expect(Type expected, object argument, string name)
    {
        if (argument is null)
            throw new ArgumentNullException(name);
        if (argument.GetType() != expected)
            throw new ArgumentException($"The id {Type.Name} needs a {expected} here, but this is a {argument.GetType()}.", name);
        return argument;
    }
}

#if NET
using System.Diagnostics.CodeAnalysis;
#endif
using Base64Gen.CompilerServices;
using Base64Gen.Ids;

namespace Base64Gen.IdInfo;

/// <summary>
/// Bytes that were compiled with the other of the two packages. Reflection cannot pass a span to their constructor, so this
/// calls the description that they give to their own library.
/// </summary>
#if NET
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Justification)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Justification)]
#endif
internal sealed class ForeignBytesInfo(Type type, object theirs)
    : EncodedIdInfo(type, typeof(byte[]), Get<string>(theirs, nameof(Pattern), type), Get<int>(theirs, nameof(MaxLength), type))
{
#if NET
    private const string Justification = "It throws if trimming removed a member that is needed.";
#endif

    private readonly Func<object, object> _fromValue = Bind<Func<object, object>>(theirs, nameof(FromValue), type);
    private readonly Func<object, object> _toValue = Bind<Func<object, object>>(theirs, nameof(ToValue), type);
    private readonly Func<string, object> _parse = Bind<Func<string, object>>(theirs, nameof(Parse), type);

    /// <summary>Null for an id.</summary>
    public static ForeignBytesInfo? Create(Type type)
    {
        if (type.GetInterface(typeof(IEncodedBytes).FullName!) is null)
            return null;

        Type? source = type.GetInterface(typeof(IIdInfoSource).FullName!);
        object? theirs = source?.GetMethod(nameof(IIdInfoSource.CreateInfo))?.Invoke(DefaultId.Boxed(type), null);
        return new(type, theirs ?? throw ReflectedIdInfo.Trimmed(type));
    }

    private protected override object Wrap(object value) => _fromValue(value);

    private protected override object Unwrap(object id) => _toValue(id);

    private protected override object Read(string text) => _parse(text);

    private static T Get<T>(object info, string property, Type type) =>
        info.GetType().GetProperty(property)?.GetValue(info) is T value ? value : throw ReflectedIdInfo.Trimmed(type);

    private static T Bind<T>(object info, string method, Type type)
        where T : Delegate =>
        (T)Delegate.CreateDelegate(typeof(T), info, info.GetType().GetMethod(method) ?? throw ReflectedIdInfo.Trimmed(type));
}

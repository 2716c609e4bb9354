using Base64Gen.CompilerServices;

namespace Base64Gen.IdInfo;

/// <summary>An id as its generated code describes it, with no reflection.</summary>
internal sealed class GeneratedIdInfo<TId, TValue>(string pattern, int maxLength, Func<TValue, TId> wrap, Func<TId, TValue> unwrap)
    : EncodedIdInfo(typeof(TId), typeof(TValue), pattern, maxLength)
    where TId : struct, IEncodedId<TId>
    where TValue : notnull
{
#if NET
    internal override System.Text.Json.Serialization.JsonConverter CreateJsonConverter() => new EncodedIdJsonConverter<TId>();
#endif

    private protected override object Wrap(object value) => wrap((TValue)value);

    private protected override object Unwrap(object id) => unwrap((TId)id);

    private protected override object Read(string text) => default(TId).Parse(text);
}

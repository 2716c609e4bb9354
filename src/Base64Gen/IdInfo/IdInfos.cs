using System.ComponentModel;
using Base64Gen.IdInfo;

namespace Base64Gen.CompilerServices;

/// <summary>Makes the description that an id gives of itself. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IdInfos
{
    /// <summary>Describes an id by its constants, its constructor and its value.</summary>
    public static EncodedIdInfo Create<TId, TValue>(string pattern, int maxLength, Func<TValue, TId> wrap, Func<TId, TValue> unwrap)
        where TId : struct, IEncodedId<TId>
        where TValue : notnull =>
        new GeneratedIdInfo<TId, TValue>(pattern, maxLength, wrap, unwrap);
}

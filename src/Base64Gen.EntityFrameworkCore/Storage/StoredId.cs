using System.ComponentModel;

namespace Base64Gen.EntityFrameworkCore.Storage;

/// <summary>Converts between an id and its column. For compiled models only.</summary>
/// <remarks>EF Core sends the default id both ways to learn what "not set" is, so no rule of the id's may refuse that one.</remarks>
/// <typeparam name="TId">The id.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StoredId<TId>
    where TId : struct, IFormattable
{
    private static readonly EncodedIdInfo Info = EncodedIdInfo.Of(typeof(TId))!;
    private static readonly object Zero = Info.ToValue(default(TId));
    private static readonly bool ZeroHasNoText = UnsetIdGuard.IsNonZero(Info);

    /// <summary>The id's value.</summary>
    public static TValue ToValue<TValue>(TId id) => (TValue)Info.ToValue(id);

    /// <summary>The id that has this value.</summary>
    public static TId FromValue<TValue>(TValue value)
        where TValue : notnull =>
        EqualityComparer<TValue>.Default.Equals(value, (TValue)Zero) ? default : (TId)Info.FromValue(value);

    /// <summary>The id's text, whatever its own <c>ToString()</c> gives.</summary>
    public static string ToText(TId id) => id.ToString(format: null, formatProvider: null);

    /// <summary>The id that has this text.</summary>
    public static TId FromText(string text) => ZeroHasNoText && text == "" ? default : (TId)Info.Parse(text);
}

using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>What a converter needs of an id whose type is known only at run time. For generated code only.</summary>
/// <remarks>The members belong to an instance, any instance, since C# 7.3 and .NET Framework have no static ones.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IEncodedId : IFormattable
{
    /// <summary>Reads another id of this type, or throws.</summary>
    object Parse(string text);
}

/// <summary>What a converter needs of an id, without boxing it. For generated code only.</summary>
/// <typeparam name="TSelf">The id.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IEncodedId<TSelf> : IEncodedId
    where TSelf : struct, IEncodedId<TSelf>
{
    /// <summary>Reads another id of this type from UTF-8, or throws.</summary>
    TSelf Parse(ReadOnlySpan<byte> text);

    /// <summary>Writes this id in UTF-8, or returns false.</summary>
    bool TryFormat(Span<byte> destination, out int bytesWritten);
}

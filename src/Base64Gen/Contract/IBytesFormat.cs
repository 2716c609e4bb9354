using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>The constants of an <c>[EncodedBytes]</c> type. For generated code only.</summary>
/// <remarks>
/// The alphabet keeps its packing, and its padding or count digit. The lengths of the body count symbols alone, and differ
/// only under <see cref="Packing.Number"/>. These members never change.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBytesFormat : ITextFormat
{
    /// <summary>The bytes in a value.</summary>
    int ByteLength { get; }

    /// <summary>The bytes that follow them in the body, or 0.</summary>
    int ChecksumBytes { get; }
}

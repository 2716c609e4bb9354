using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>A struct whose fields are its <see cref="IBytesFormat.ByteLength"/> bytes and nothing else. For generated code only.</summary>
/// <remarks>As with <see cref="IEncodedId"/>, any instance speaks for the type.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IEncodedBytes
{
    /// <summary>Calls the checksum method. It is used only if there are <see cref="IBytesFormat.ChecksumBytes"/>.</summary>
    void WriteChecksum(ReadOnlySpan<byte> value, Span<byte> checksum);
}

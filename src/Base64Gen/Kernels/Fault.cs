namespace Base64Gen.Kernels;

/// <summary>A bare decoding error. <c>Diagnosis</c> turns it into a <see cref="DecodeError"/> if anyone asks.</summary>
internal readonly struct Fault(DecodeErrorKind kind, int index)
{
    public DecodeErrorKind Kind { get; } = kind;

    public int Index { get; } = index;

    public bool Exists => Kind != DecodeErrorKind.None;
}

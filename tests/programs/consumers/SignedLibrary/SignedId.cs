using Base64Gen;

namespace Consumer
{
    /// <summary>An id whose interfaces are those of the signed package.</summary>
    [Alphabet("0123456789"), EncodedId(Prefix = "signed_")]
    public readonly partial struct SignedId
    {
        /// <summary>Wraps a value.</summary>
        public SignedId(in long value, bool unused = false) => Value = value;

        /// <summary>The value.</summary>
        public long Value { get; }
    }
}

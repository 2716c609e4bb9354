using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>An id describes itself, since trimming removes what reflection would look for. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IIdInfoSource
{
    /// <summary>Describes this type. Any instance serves.</summary>
    EncodedIdInfo CreateInfo();
}

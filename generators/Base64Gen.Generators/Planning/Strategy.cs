using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Planning;

/// <summary>A way to do part of the work: the trait that selects it, if there is a choice, and its tables.</summary>
internal sealed record Strategy(AlphabetTraits Traits, PlanPart[] Parts);

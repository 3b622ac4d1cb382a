// Chromium asks for this even when a page names its icon, if React rebuilds the head after a hydration error.
export function GET() {
  return new Response(null, { status: 204 })
}

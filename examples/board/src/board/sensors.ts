import { KeyboardSensor, PointerSensor } from '@dnd-kit/dom'

/** dnd-kit's own would go on dragging after a click, and take the keys that are meant for a field. */
class KeyboardUntilClick extends KeyboardSensor {
  private stopListening?: () => void

  protected override handleStart(...start: Parameters<KeyboardSensor['handleStart']>) {
    this.stopListening = this.listeners.bind(document, {
      type: 'pointerdown',
      listener: (event: Event) => {
        // The focus stays on the card's handle, where dnd-kit would put it a moment later.
        event.preventDefault()
        this.handleEnd(event, false)
      },
    })
    super.handleStart(...start)
  }

  protected override cleanup() {
    this.stopListening?.()
    super.cleanup()
  }
}

export const sensors = [PointerSensor, KeyboardUntilClick]
